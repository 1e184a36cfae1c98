// A hunt for the input that breaks an algorithm or a claim. See docs/hunt.md.
#pragma once

#include <pram/lab/hunt/inquest.hpp>

namespace pram::lab::hunt {

// A cost at one size.
struct CostAtSize {
  Trial worst;
  OtherSeeds seeds;
  // The usual family's mean, at the n that it made; it may not take the size.
  Reading usual;
  Index usual_n = 0;
  std::string usual_recipe;
};

struct Result {
  // What is broken comes first. After that, the worst or the closest run.
  std::vector<Find> finds;
  // Wrong answers that a randomised algorithm may be allowed.
  std::vector<Find> excused;
  std::vector<CostAtSize> costs;             // ascending
  std::vector<std::optional<Trial>> lemmas;  // by aim: the one that breaks it, or the closest
  Tally tally;
  Index unrepeated = 0;  // failures that did not happen again in a new process
  bool interrupted = false;

  bool is_broken() const { return !finds.empty() && finds[0].is_broken; }
};

// Throws BadInput if the algorithm took no input, and LimitReached if no run ended.
Result hunt(Quarry& quarry, const Plan& plan);

}  // namespace pram::lab::hunt
