// The figures of a report.
#pragma once

#include <pram/lab/experiments/judgement.hpp>
#include <pram/viz/plots/plot.hpp>

namespace pram::lab {

struct Figure {
  std::string name;  // the end of its file's name
  viz::Plot plot;
  std::string caption;
};

// Each cost against its bound and controls, the ratios, the tradeoff and the phases.
std::vector<Figure> claim_figures(const SweepCheck& checks, const CellResults& results);

// Work and depth along each key that varies, the tradeoff, and the phases.
std::vector<Figure> sweep_figures(const std::vector<Cell>& cells, const CellResults& results);

}  // namespace pram::lab
