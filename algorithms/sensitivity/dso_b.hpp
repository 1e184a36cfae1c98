// DSO-B: Theorem 2 of Manoharan and Ramachandran, "Algorithms for Distance Sensitivity Oracles and
// other Graph Problems on the PRAM". Non-negative integer weights. CREW; work Õ(n³), depth Õ(1).
// The repaired variant applies Lemma 6 once, to exact distances, and is right with high
// probability.
#pragma once

#include <pram/algorithms/sensitivity/detail/hub_oracle.hpp>
#include <pram/algorithms/sensitivity/detail/printed.hpp>
#include <pram/algorithms/sensitivity/oracle.hpp>

namespace pram {

template <Machine M, IntegerWeight W>
FailureOracle<M, W> dso_b(M& m, const Graph<M, W>& graph, const OracleOptions& options = {}) {
  namespace dso = detail::dso;
  const bool printed = options.variant == OracleVariant::printed;
  auto paths = dso::unique_paths(m, graph, [&](const dso::Network<M, W>& network) {
    return dso::sampled_all_pairs(m, network, 1);
  });
  // Every vertex is a hub of the first level, which alone is the printed oracle for two hops.
  const dso::HubOracle<M, W> hubs(
      m, paths.network, {.oversampling = options.oversampling, .first_level_only = printed});
  auto tables = dso::constant_query(
      m, paths, [&](Index x, Index y, ArcId failed) { return hubs.query(m, x, y, failed); });
  if (printed) tables = dso::extend_to_all_hops(m, paths, std::move(tables), 2);
  return {std::move(paths), std::move(tables)};
}

}  // namespace pram
