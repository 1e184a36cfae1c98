#pragma once

#include <pram/algorithms/apsp/hub_apsp.hpp>
#include <pram/lab/catalog/shared/primitives.hpp>

namespace pram {

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types.
#define PRAM_INSTANCES(M, Word)                                                              \
  PRAM_SHARED template Parts<M> parts_at(M&, Array<M, Index>);                               \
  PRAM_SHARED template detail::HubSet<M> detail::hub_set(M&, const Parts<M>&,                \
                                                         const Array<M, bool>&);             \
  PRAM_SHARED template void detail::hitting_set(M&, Array<M, Index>, Index, Slice<M, bool>); \
  PRAM_SHARED template class ArcStep<M, Sums<Weight<M, Word>>>;                              \
  PRAM_SHARED template detail::HubRows<M, Sums<Weight<M, Word>>> detail::all_distances(      \
      M&, const detail::HubGraph<M, Sums<Weight<M, Word>>>&, const detail::HubSet<M>&,       \
      const HubOptions&);                                                                    \
  PRAM_SHARED template WeightedCycle<M, Weight<M, Word>> shortest_negative_cycle(            \
      M&, const Graph<M, Weight<M, Word>>&, const Sums<Weight<M, Word>>&);                   \
  PRAM_SHARED template ShortestPathTrees<M, Weight<M, Word>> hub_apsp(                       \
      M&, const Graph<M, Weight<M, Word>>&, HubOptions, const Sums<Weight<M, Word>>&);
// NOLINTEND(bugprone-macro-parentheses)
PRAM_FOR_EACH_ENGINE(PRAM_INSTANCES)
#undef PRAM_INSTANCES

}  // namespace pram
