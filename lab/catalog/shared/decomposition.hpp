#pragma once

#include <pram/algorithms/planar/decompose.hpp>
#include <pram/lab/catalog/shared/primitives.hpp>

namespace pram {

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types.
#define PRAM_INSTANCES(M, Word)                                                                 \
  PRAM_SHARED template SpanningForest<M> spanning_forest(M&, Index, const Array<M, EdgeEnds>&); \
  PRAM_SHARED template detail::Walks<M> detail::trace_walks(M&, const Array<M, ArcId>&);        \
  PRAM_SHARED template Decomposition<M> decompose(M&, const PlaneGraph<M>&);
// NOLINTEND(bugprone-macro-parentheses)
PRAM_FOR_EACH_ENGINE(PRAM_INSTANCES)
#undef PRAM_INSTANCES

}  // namespace pram
