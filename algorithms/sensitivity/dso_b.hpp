// DSO-B: Theorem 2 of Manoharan and Ramachandran, "Algorithms for Distance Sensitivity Oracles and
// other Graph Problems on the PRAM". Non-negative integer weights. CREW; work Õ(n³), depth Õ(1).
// The repaired variant applies Lemma 6 once, to exact distances. It is always right, and meets
// these bounds with high probability.
#pragma once

#include <pram/algorithms/sensitivity/detail/hub_oracle.hpp>
#include <pram/algorithms/sensitivity/detail/printed.hpp>
#include <pram/algorithms/sensitivity/oracle.hpp>

namespace pram {
namespace detail::dso {

// Every vertex is a hub of the first level, which alone is the printed oracle for two hops.
template <Machine M, IntegerWeight W>
Tables<M, W> printed_from_two_hops(M& m, const UniquePaths<M, W>& paths) {
  const HubOracle<M, W> hubs(m, paths.network, {.first_level_only = true});
  auto tables = constant_query(
      m, paths, [&](Index x, Index y, ArcId failed) { return hubs.query(m, x, y, failed); });
  return extend_to_all_hops(m, paths, std::move(tables), 2);
}

}  // namespace detail::dso

template <Machine M, IntegerWeight W>
FailureOracle<M, W> dso_b(M& m, const Graph<M, W>& graph, const OracleOptions& options = {}) {
  namespace dso = detail::dso;
  const bool printed = options.variant == OracleVariant::printed;
  auto paths = dso::unique_paths(
      m, graph,
      [&](const dso::Network<M, W>& network) { return dso::sampled_all_pairs(m, network, 1); },
      options.all_pairs);
  const StoryStandIn shown(m, graph, paths.network);
  dso::tell_paths(m, graph, paths);
  auto tables = printed ? dso::printed_from_two_hops(m, paths)
                        : dso::repaired_tables(m, paths, {1, options.oversampling});
  dso::tell_queries(m, graph, paths, tables);
  return {std::move(paths), std::move(tables)};
}

}  // namespace pram
