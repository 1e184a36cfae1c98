// The levels of the hub algorithm, for the algorithms that give it another top. Made in hubs.cpp.
#pragma once

#include <pram/lab/catalog/shared/hubs.hpp>

namespace pram::detail {

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types.
#define PRAM_INSTANCES(M, Word)                                                           \
  PRAM_SHARED template Runs<M, Weight<M, Word>> start_runs(                               \
      M&, const HubGraph<M, Sums<Weight<M, Word>>>&, const HubSet<M>&, Direction, Index); \
  PRAM_SHARED template bool advance(M&, const HubGraph<M, Sums<Weight<M, Word>>>&,        \
                                    const HubSet<M>&, Runs<M, Weight<M, Word>>&);         \
  PRAM_SHARED template Doubling<M, Weight<M, Word>> double_hubs(                          \
      M&, const HubGraph<M, Sums<Weight<M, Word>>>&, const HubSet<M>&, Index, HubChoice); \
  PRAM_SHARED template Array<M, Length<Weight<M, Word>>> lift(                            \
      M&, const HubGraph<M, Sums<Weight<M, Word>>>&, const HubSet<M>&, const HubSet<M>&,  \
      Array<M, Length<Weight<M, Word>>>, Lift);
// NOLINTEND(bugprone-macro-parentheses)
PRAM_FOR_EACH_ENGINE(PRAM_INSTANCES)
#undef PRAM_INSTANCES

}  // namespace pram::detail
