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

  bool operator==(const Cost&) const = default;
};

// A phase's figures include those of the phases inside it.
struct PhaseCost {
  std::string name;  // with the enclosing phases, as "outer/inner"
  Int calls = 0;
  Int work = 0;
  Int depth = 0;  // its share of the critical path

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

struct Report {
  Cost cost;
  std::vector<PhaseCost> phases;   // in order of first entry
  std::vector<Observed> observed;  // in order of name
};

}  // namespace pram
