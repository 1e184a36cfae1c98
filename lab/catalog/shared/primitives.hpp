#pragma once

#include <pram/algorithms/graph/from_arcs.hpp>
#include <pram/algorithms/primitives/ordered_set.hpp>
#include <pram/lab/catalog/shared/engines.hpp>

namespace pram {

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types.
#define PRAM_INSTANCES(M, Word)                                                         \
  PRAM_SHARED template class detail::RankedTree<M>;                                     \
  PRAM_SHARED template Array<M, Index> detail::positions_of(M&, const Array<M, bool>&); \
  PRAM_SHARED template void detail::add_up(M&, Slice<M, Index>);                        \
  PRAM_SHARED template Grouping<M> group_positions(M&, const Array<M, Vertex>&, Index); \
  PRAM_SHARED template void sort(M&, Slice<M, Index>, const Ascending&);
// NOLINTEND(bugprone-macro-parentheses)
PRAM_FOR_EACH_ENGINE(PRAM_INSTANCES)
#undef PRAM_INSTANCES

}  // namespace pram
