#pragma once

#include <pram/algorithms/sssp/dijkstra.hpp>
#include <pram/lab/catalog/shared/engines.hpp>

namespace pram {

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types.
#define PRAM_INSTANCES(M, Word)                                    \
  PRAM_SHARED template ShortestPaths<M, Weight<M, Word>> dijkstra( \
      M&, const Graph<M, Weight<M, Word>>&, Vertex, const Sums<Weight<M, Word>>&);
// NOLINTEND(bugprone-macro-parentheses)
PRAM_FOR_EACH_ENGINE(PRAM_INSTANCES)
PRAM_INSTANCES(Threads, Int)
#undef PRAM_INSTANCES

}  // namespace pram
