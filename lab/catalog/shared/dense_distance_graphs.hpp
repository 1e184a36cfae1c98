#pragma once

#include <pram/algorithms/planar/planar_sssp.hpp>
#include <pram/lab/catalog/shared/hubs.hpp>

namespace pram {

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types.
#define PRAM_INSTANCES(M, Word)                                                                   \
  PRAM_SHARED template bool merge_distances(                                                      \
      M&, const DenseUnion<M, Weight<M, Word>>&, Slice<M, const Index>,                           \
      Slice<M, Length<Weight<M, Word>>>, const MergeOptions&, const Sums<Weight<M, Word>>&);      \
  PRAM_SHARED template DenseDistanceGraphs<M, Weight<M, Word>> dense_distance_graphs(             \
      M&, const Decomposition<M>&, const Array<M, Length<Weight<M, Word>>>&, const MergeOptions&, \
      const Sums<Weight<M, Word>>&);                                                              \
  PRAM_SHARED template Array<M, Length<Weight<M, Word>>> distances_from(                          \
      M&, const Decomposition<M>&, const DenseDistanceGraphs<M, Weight<M, Word>>&, Vertex,        \
      const Sums<Weight<M, Word>>&);                                                              \
  PRAM_SHARED template Array<M, Length<Weight<M, Word>>> planar_distances(                        \
      M&, const Decomposition<M>&, const Array<M, Length<Weight<M, Word>>>&, Vertex,              \
      const MergeOptions&, const Sums<Weight<M, Word>>&);
// NOLINTEND(bugprone-macro-parentheses)
PRAM_FOR_EACH_ENGINE(PRAM_INSTANCES)
#undef PRAM_INSTANCES

}  // namespace pram
