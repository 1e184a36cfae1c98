#pragma once

#include <pram/algorithms/tradeoffs/detail/top_arcs.hpp>
#include <pram/lab/catalog/shared/primitives.hpp>

namespace pram {

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types.
#define PRAM_INSTANCES(M, Word) \
  PRAM_SHARED template class detail::TopArcs<M, Sums<Weight<M, Word>>>;
// NOLINTEND(bugprone-macro-parentheses)
PRAM_FOR_EACH_ENGINE(PRAM_INSTANCES)
#undef PRAM_INSTANCES

}  // namespace pram
