// A cell of an experiment: one algorithm on one generated input with one seed.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <pram/lab/experiments/formula.hpp>
#include <pram/sim/report.hpp>

namespace pram::lab {

struct Cell {
  std::string algorithm;
  std::string recipe;
  std::vector<std::string> settings;  // key=value
  Int seed = 1;

  // The arguments with which `pram run` repeats it.
  std::string key() const;
};

// 0 is no limit.
struct CellLimits {
  Int work = 0;
  Int seconds = 0;  // of processor time
  Int mebibytes = 0;
};

enum class CellStatus { done, wrong, failed, refused, work_limit, time_limit, memory_limit };
std::string_view name_of(CellStatus status);
std::optional<CellStatus> cell_status_named(std::string_view name);

struct CellResult {
  Cell cell;
  CellStatus status = CellStatus::done;
  std::string message;  // why it is not done
  CellLimits limits;
  std::string program;  // its version
  std::string build;    // a hash of the executable
  double seconds = 0;

  // These are set when the run finished, even with a wrong answer.
  Int n = 0;
  Int m = 0;
  std::optional<Int> recipe_n;                    // as in Input
  std::map<std::string, std::string> parameters;  // with the defaults; numbers or words
  Report report;

  bool has_counts() const { return status == CellStatus::done || status == CellStatus::wrong; }
};

// By the cell's key.
using CellResults = std::map<std::string, CellResult>;

// Throws BadInput for what can be seen to be wrong without a run, such as an unknown parameter.
void require_runnable(const Cell& cell);

// Simulates in this process and checks the answer. Of the limits it enforces only that on work.
CellResult run_cell(const Cell& cell, const CellLimits& limits = {});

// Nothing for a parameter that is a word.
std::optional<double> number_in(std::string_view parameter);

// The recipe's keys, n, m and the parameters that are numbers.
Variables inputs_of(const CellResult& result);
// The costs, those of each phase, and the observed quantities.
Variables measures_of(const CellResult& result);
// Both, which is all that a formula can name.
Variables variables_of(const CellResult& result);
// With each work and depth replaced by its soft count. Span is depth but for a logarithm.
Variables softened(Variables variables);

std::string to_json(const CellResult& result);
// Nothing when the text is damaged. Throws BadInput when a later version wrote it.
std::optional<CellResult> cell_from_json(const std::string& text);

}  // namespace pram::lab
