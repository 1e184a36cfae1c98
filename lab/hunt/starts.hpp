// Where a search starts: the families that fit, and awkward shapes.
#pragma once

#include <pram/lab/hunt/mutation.hpp>

namespace pram::lab::hunt {

// Those that make the kind of input, or the first of a pair.
std::vector<const Family*> families_for(const InputKind& kind);

// Each of these throws BadInput where a family does not take the size or the keys. The result's n
// may be near the one asked for.
class Starts {
 public:
  explicit Starts(const Quarry& quarry);

  // The usual family, and then each that fits, as they are.
  Index plain_count() const { return 1 + std::ssize(families_); }
  Specimen plain(Index which, Index n, Int seed) const;
  // Any family with any keys, or an awkward shape; often with other numbers and in another order.
  Specimen random(Index n, Mutator& mutator, Dice& dice) const;

 private:
  Specimen blank() const;
  Specimen generated(Specimen specimen, const Recipe& recipe) const;

  const Quarry& quarry_;
  std::vector<const Family*> families_;
};

}  // namespace pram::lab::hunt
