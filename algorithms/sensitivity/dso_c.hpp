// DSO-C: Theorem 3 of Manoharan and Ramachandran, "Algorithms for Distance Sensitivity Oracles and
// other Graph Problems on the PRAM". Non-negative integer weights. CREW; work Õ(mnh + n³/h), depth
// Õ(h). The repaired variant is right with high probability.
#pragma once

#include <pram/algorithms/sensitivity/detail/hub_oracle.hpp>
#include <pram/algorithms/sensitivity/detail/printed.hpp>
#include <pram/algorithms/sensitivity/oracle.hpp>

namespace pram {
namespace detail::dso {

// Algorithm 2 with h rounds of Bellman-Ford for each search. Hubs supply the longer paths.
template <Machine M, IntegerWeight W>
Tables<M, W> repaired_tradeoff(M& m, const UniquePaths<M, W>& paths, const HubOptions& options) {
  const Array<M, Index> priorities = random_priorities(m, paths.n());
  Sources<M, W> sources{.hops = options.hops};
  if (options.hops >= paths.n() - 1) return bernstein_karger(m, paths, priorities, sources);
  const HubOracle<M, W> hubs(m, paths.network, options);
  const auto through_hubs = [&](Index x, Index y, ArcId id) { return hubs.query(m, x, y, id); };
  sources.oracle = through_hubs;
  return bernstein_karger(m, paths, priorities, sources);
}

// Section 5.2.2.
template <Machine M, IntegerWeight W>
Tables<M, W> printed_tradeoff(M& m, const UniquePaths<M, W>& paths, Index h) {
  const auto subgraphs =
      m.phase("subgraphs", [&] { return SampledSubgraphs<M, W>(m, paths.network, h); });
  auto tables = extend_hops(
      m, paths, [&](Index x, Index y, ArcId id) { return subgraphs.query(m, x, y, id); }, h);
  return extend_to_all_hops(m, paths, std::move(tables), extended_hops(h));
}

}  // namespace detail::dso

// An h above n counts as n.
template <Machine M, IntegerWeight W>
FailureOracle<M, W> dso_c(M& m, const Graph<M, W>& graph, Index h,
                          const OracleOptions& options = {}) {
  namespace dso = detail::dso;
  const bool printed = options.variant == OracleVariant::printed;
  if (h < 1) throw BadInput("dso-c needs h of at least 1");
  if (printed && h < 2) {
    throw BadInput(
        "the printed dso-c needs h of at least 2: with h = 1 its subgraphs have no arcs");
  }
  h = lesser(h, greater(graph.vertex_count(), 2));
  auto paths = dso::unique_paths(m, graph, [&](const dso::Network<M, W>& network) {
    return dso::sampled_all_pairs(m, network, h);
  });
  auto tables = printed ? dso::printed_tradeoff(m, paths, h)
                        : dso::repaired_tradeoff(m, paths, {h, options.oversampling});
  return {std::move(paths), std::move(tables)};
}

}  // namespace pram
