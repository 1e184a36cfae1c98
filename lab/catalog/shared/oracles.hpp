#pragma once

#include <pram/algorithms/sensitivity/all_second_paths.hpp>
#include <pram/algorithms/sensitivity/dso_a.hpp>
#include <pram/algorithms/sensitivity/dso_b.hpp>
#include <pram/algorithms/sensitivity/dso_c.hpp>
#include <pram/lab/catalog/shared/primitives.hpp>

namespace pram {

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types.
#define PRAM_W(M, Word) M, Weight<M, Word>
#define PRAM_INSTANCES(M, Word)                                                                   \
  PRAM_SHARED template FailureOracle<PRAM_W(M, Word)> dso_a(M&, const Graph<PRAM_W(M, Word)>&,    \
                                                            const SsspRoutine<PRAM_W(M, Word)>&); \
  PRAM_SHARED template FailureOracle<PRAM_W(M, Word)> dso_b(M&, const Graph<PRAM_W(M, Word)>&,    \
                                                            const OracleOptions&);                \
  PRAM_SHARED template FailureOracle<PRAM_W(M, Word)> dso_c(M&, const Graph<PRAM_W(M, Word)>&,    \
                                                            Index, const OracleOptions&);         \
  PRAM_SHARED template Array<M, Distance<Weight<M, Word>>> all_second_paths(                      \
      M&, const Graph<PRAM_W(M, Word)>&, const SsspRoutine<PRAM_W(M, Word)>&, SecondPathForm);    \
  PRAM_SHARED template Array<M, Distance<Weight<M, Word>>> all_second_paths(                      \
      M&, const FailureOracle<PRAM_W(M, Word)>&);
// NOLINTEND(bugprone-macro-parentheses)
PRAM_FOR_EACH_ENGINE(PRAM_INSTANCES)
#undef PRAM_INSTANCES
#undef PRAM_W

}  // namespace pram
