#pragma once

#include <pram/algorithms/tradeoffs/detail/discovery.hpp>
#include <pram/lab/catalog/shared/contracted_source.hpp>
#include <pram/lab/catalog/shared/top_arcs.hpp>

namespace pram {

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types.
#define PRAM_INSTANCES(M, Word)                                                                \
  PRAM_SHARED template class detail::ContractedGraph<M, Sums<Weight<M, Word>>>;                \
  PRAM_SHARED template Array<M, detail::Label<Weight<M, Word>>> detail::nearest_first(         \
      M&, const Sums<Weight<M, Word>>&, Slice<M, const detail::Label<Weight<M, Word>>>, Index, \
      Array<M, detail::Label<Weight<M, Word>>>);
// NOLINTEND(bugprone-macro-parentheses)
PRAM_FOR_EACH_ENGINE(PRAM_INSTANCES)
#undef PRAM_INSTANCES

}  // namespace pram
