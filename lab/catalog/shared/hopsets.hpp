#pragma once

#include <pram/algorithms/reachability/approx_sssp.hpp>
#include <pram/algorithms/reachability/hopset_sssp.hpp>
#include <pram/lab/catalog/shared/reachability.hpp>

namespace pram {

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types.
#define PRAM_INSTANCES(M, Word)                                                 \
  PRAM_SHARED template Array<M, DistanceEstimate<Weight<M, Word>>> approx_sssp( \
      M&, const Graph<M, Weight<M, Word>>&, Vertex, Epsilon, Shortcutting);     \
  PRAM_SHARED template ShortestPaths<M, Weight<M, Word>> hopset_sssp(           \
      M&, const Graph<M, Weight<M, Word>>&, Vertex);
// NOLINTEND(bugprone-macro-parentheses)
PRAM_FOR_EACH_ENGINE(PRAM_INSTANCES)
#undef PRAM_INSTANCES

}  // namespace pram
