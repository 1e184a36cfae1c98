#pragma once

#include <pram/algorithms/goldberg/goldberg.hpp>
#include <pram/algorithms/goldberg/limited_dag_sssp.hpp>
#include <pram/lab/catalog/shared/contracted_source.hpp>
#include <pram/lab/catalog/shared/hopsets.hpp>

namespace pram {

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types.
#define PRAM_INSTANCES(M, Word)                                                  \
  PRAM_SHARED template Array<M, DagDistance> limited_dag_sssp(                   \
      M&, const Graph<M, Weight<M, Word>>&, Vertex, Index, Shortcutting);        \
  PRAM_SHARED template Array<M, DistanceEstimate<Weight<M, Word>>> limited_sssp( \
      M&, const Graph<M, Weight<M, Word>>&, Vertex, Weight<M, Word>,             \
      const ApproxRoutine<M, Word>&);                                            \
  PRAM_SHARED template ShortestPaths<M, Weight<M, Word>> goldberg(               \
      M&, const Graph<M, Weight<M, Word>>&, Vertex, Shortcutting);
// NOLINTEND(bugprone-macro-parentheses)
PRAM_FOR_EACH_ENGINE(PRAM_INSTANCES)
#undef PRAM_INSTANCES

}  // namespace pram
