#pragma once

#include <pram/algorithms/tradeoffs/tradeoff_dense.hpp>
#include <pram/lab/catalog/shared/phases.hpp>

namespace pram {

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types.
#define PRAM_INSTANCES(M, Word)                                          \
  PRAM_SHARED template ShortestPaths<M, Weight<M, Word>> tradeoff_dense( \
      M&, const Graph<M, Weight<M, Word>>&, Vertex, Tradeoff, const Sums<Weight<M, Word>>&);
// NOLINTEND(bugprone-macro-parentheses)
PRAM_FOR_EACH_ENGINE(PRAM_INSTANCES)
#undef PRAM_INSTANCES

}  // namespace pram
