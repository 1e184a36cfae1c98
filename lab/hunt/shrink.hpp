// Makes a failing specimen as small as it can, after Zeller and Hildebrandt, "Simplifying and
// Isolating Failure-Inducing Input".
#pragma once

#include <pram/lab/hunt/sandbox.hpp>

namespace pram::lab::hunt {

enum class Shrinking {
  plain,
  // It also tries random changes that lose a vertex or row, to leave a dead end.
  thorough,
  // And each step with other seeds, since a smaller input draws other coins.
  with_other_seeds,
};

struct Shrunk {
  Trial trial;
  bool is_minimal = true;  // no single step makes it smaller
};

// Calls `show` with each smaller specimen.
Shrunk shrink(Trial trial, const Bench& bench, Bench::Test fails, Shrinking how,
              detail::FunctionRef<void(const Specimen&)> show);

}  // namespace pram::lab::hunt
