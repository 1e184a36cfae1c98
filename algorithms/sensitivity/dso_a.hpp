// DSO-A: Theorem 1 of Manoharan and Ramachandran, "Algorithms for Distance Sensitivity Oracles and
// other Graph Problems on the PRAM". Non-negative integer weights. CREW; Õ(n) searches in graphs of
// size Õ(m + n), of which three lie in sequence. Always right: chance decides only the cost.
#pragma once

#include <pram/algorithms/sensitivity/detail/framework.hpp>
#include <pram/algorithms/sensitivity/oracle.hpp>

namespace pram {

// With `all_pairs`, hub_apsp replaces the first n searches, and the model is CRCW-common.
template <Machine M, IntegerWeight W>
FailureOracle<M, W> dso_a(M& m, const Graph<M, W>& graph, const SsspRoutine<M, W>& sssp,
                          const std::optional<HubOptions>& all_pairs = {}) {
  namespace dso = detail::dso;
  auto paths = dso::unique_paths(
      m, graph,
      [&](const dso::Network<M, W>& network) { return dso::searches_from_all(m, network, sssp); },
      all_pairs);
  const StoryStandIn shown(m, graph, paths.network);
  dso::tell_paths(m, graph, paths);
  auto tables = dso::bernstein_karger(m, paths, dso::random_priorities(m, paths.n()),
                                      dso::Sources<M, W>{.sssp = &sssp});
  dso::tell_queries(m, graph, paths, tables);
  return {std::move(paths), std::move(tables)};
}

}  // namespace pram
