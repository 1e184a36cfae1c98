#pragma once

#include <pram/algorithms/tradeoffs/detail/phase.hpp>
#include <pram/lab/catalog/shared/discovery.hpp>

namespace pram {

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types.
#define PRAM_INSTANCES(M, Word)                                                     \
  PRAM_SHARED template detail::NearLists<M, Weight<M, Word>> detail::near_lists(    \
      M&, const Sums<Weight<M, Word>>&, const detail::ArcRows<M, Weight<M, Word>>&, \
      const Array<M, Vertex>&, const Array<M, bool>&, detail::NearListSizes);       \
  PRAM_SHARED template void detail::discover_in_phases<M, Sums<Weight<M, Word>>>(   \
      M&, detail::ContractedGraph<M, Sums<Weight<M, Word>>>&, Index,                \
      detail::Preprocess<M, Weight<M, Word>>);
// NOLINTEND(bugprone-macro-parentheses)
PRAM_FOR_EACH_ENGINE(PRAM_INSTANCES)
#undef PRAM_INSTANCES

}  // namespace pram
