// Costs mean nothing unless the run is sound. The guards run an algorithm on small inputs, in a
// child process, and check its memory model, the engines' agreement, its answers, its captured
// variables and uncounted work.
#pragma once

#include <pram/lab/catalog/catalog.hpp>
#include <pram/lab/guards/findings.hpp>

namespace pram::lab::guards {

struct Sample {
  std::string recipe;
  std::vector<std::string> settings;  // key=value
  std::uint64_t seed = 1;
};

struct Budget {
  Int work = 0;       // that all runs together should do, roughly
  Int seconds = 120;  // of processor time, after which a run counts as endless
};

// Each sweep is its samples along its axis. Smaller inputs of the same family are added.
Findings guard_sweeps(const Algorithm& algorithm, const std::vector<std::vector<Sample>>& sweeps,
                      const Budget& budget);

// For a job that has passed the checker: its captured variables, and for uncounted work a series of
// inputs like the sample.
Findings guard_job(const Algorithm& algorithm, const Job& job, const Sample& like);

}  // namespace pram::lab::guards
