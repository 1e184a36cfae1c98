// What the simulator measured in one run. docs/cost-model.md defines each quantity.
#pragma once

#include <string>
#include <vector>

#include <pram/sim/types.hpp>

namespace pram {

struct Cost {
  Int work = 0;
  Int depth = 0;
  Int span = 0;
  Int additions = 0;
  Int comparisons = 0;
  Int peak_cells = 0;
  Int soft_work = 0;  // without the logarithms of kernels and logarithmic loops
  Int soft_depth = 0;

  bool operator==(const Cost&) const = default;
};

// A phase's figures include those of the phases inside it.
struct PhaseCost {
  std::string name;  // with the enclosing phases, as "outer/inner"
  Int calls = 0;
  Int work = 0;
  Int depth = 0;  // its share of the critical path
  Int soft_work = 0;
  Int soft_depth = 0;

  bool operator==(const PhaseCost&) const = default;
};

// Every value observed under one name.
struct Observed {
  std::string name;
  Int count = 0;
  Int min = 0;
  Int max = 0;
  Int sum = 0;

  bool operator==(const Observed&) const = default;
};

// One logarithmic loop of the source, over all the times that it ran.
struct LogLoop {
  std::string place;  // file:line
  Int calls = 0;
  Int size = 0;   // the greatest
  Int turns = 0;  // the most in one call

  bool operator==(const LogLoop&) const = default;
};

struct Report {
  Cost cost;
  std::vector<PhaseCost> phases;   // in order of first entry
  std::vector<Observed> observed;  // in order of name
  std::vector<LogLoop> log_loops;  // in order of place
};

}  // namespace pram
