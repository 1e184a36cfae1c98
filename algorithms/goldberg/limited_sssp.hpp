// Exact distances up to L, for non-negative integer weights (Cao, Fineman and Russell, "Parallel
// Shortest Paths with Negative Edge Weights", Theorem 15). Always correct. CRCW-combining. With the
// paper's oracle and L ≤ n, work is Õ(m) and span √L · n^(1/2 + o(1)).
#pragma once

#include <pram/algorithms/goldberg/detail/refinement.hpp>

namespace pram {

// A vertex beyond the limit is not `reached`. Word must hold 4 (limit + 1), and 4n times the
// largest weight. Throws CheckFailed if the oracle spoils 64 attempts in a row.
template <Machine M, WeightWord Word>
PRAM_COMPILE_ONCE Array<M, DistanceEstimate<Weight<M, Word>>> limited_sssp(
    M& m, const Graph<M, Weight<M, Word>>& graph, Vertex source, Weight<M, Word> limit,
    const ApproxRoutine<M, Word>& oracle = {}) {
  if (limit.word() < 0) throw BadInput("limited_sssp: the limit may not be negative");
  constexpr Index most_attempts = 64;
  for (Index attempt = 1; attempt <= most_attempts; ++attempt) {
    detail::goldberg::Refinement<M, Word> refinement(m, graph, source, limit);
    m.phase("refine", [&] { refinement.run(oracle); });
    if (!m.phase("verify", [&] { return refinement.verified(); })) continue;
    m.observe("attempts", attempt);
    return refinement.distances();
  }
  throw CheckFailed("limited_sssp: the oracle missed its factor in each of 64 attempts");
}

}  // namespace pram
