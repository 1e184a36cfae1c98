// The steps that both routes of a merge take. Made in dense_distance_graphs.cpp.
#pragma once

#include <pram/lab/catalog/shared/dense_distance_graphs.hpp>

namespace pram::detail {

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types.
#define PRAM_INSTANCES(M, Word)                                                          \
  PRAM_SHARED template class DenseStep<M, Sums<Weight<M, Word>>>;                        \
  PRAM_SHARED template Index depth_parameter(M&, const Parts<M>&, const MergeOptions&);  \
  PRAM_SHARED template bool merge_small_parts(                                           \
      M&, Lengths<Sums<Weight<M, Word>>>, const DenseUnion<M, Weight<M, Word>>&, Index,  \
      Slice<M, const Index>, Slice<M, Length<Weight<M, Word>>>);                         \
  PRAM_SHARED template Array<M, Index> find_monge_blocks(                                \
      M&, Lengths<Sums<Weight<M, Word>>>, const DenseUnion<M, Weight<M, Word>>&, Index); \
  PRAM_SHARED template DenseUnion<M, Weight<M, Word>> inner_graphs(                      \
      M&, const Decomposition<M>&, const Array<M, Length<Weight<M, Word>>>&,             \
      const DenseDistanceGraphs<M, Weight<M, Word>>&, Index);
// NOLINTEND(bugprone-macro-parentheses)
PRAM_FOR_EACH_ENGINE(PRAM_INSTANCES)
#undef PRAM_INSTANCES

}  // namespace pram::detail
