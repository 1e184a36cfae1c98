// Gathering cells into the points and curves that tables and figures show.
#pragma once

#include <pram/lab/experiments/cell.hpp>
#include <pram/viz/plots/plot.hpp>

namespace pram::lab {

// Groups the cells that differ only in their seed, in order of appearance.
std::vector<std::vector<Cell>> by_point(const std::vector<Cell>& cells);

// The algorithm with its settings.
std::string label_of(const Cell& cell);
// The name of its status, or "missing".
std::string status_text(const Cell& cell, const CellResults& results);
// For a missing cell, one without counts that has the parameters that were set.
CellResult result_or_missing(const Cell& cell, const CellResults& results);

// A variable in each run; 0 where a run lacks it.
std::vector<double> values_of(const std::string& name, const std::vector<const CellResult*>& runs);

// The mean, with a bar from the least to the greatest.
viz::PlotPoint point_at(double x, const std::vector<double>& values);

// 2^14 for 16384, and 100 for 100.
std::string power_text(double x);

}  // namespace pram::lab
