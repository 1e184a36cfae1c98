// DSO-C: Theorem 3 of Manoharan and Ramachandran, "Algorithms for Distance Sensitivity Oracles and
// other Graph Problems on the PRAM". Non-negative integer weights. CREW; work Õ(mnh + n³/h), depth
// Õ(h). The repaired variant is always right, and meets these bounds with high probability.
#pragma once

#include <pram/algorithms/sensitivity/detail/hub_oracle.hpp>
#include <pram/algorithms/sensitivity/detail/printed.hpp>
#include <pram/algorithms/sensitivity/oracle.hpp>

namespace pram {
namespace detail::dso {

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
  auto paths = dso::unique_paths(
      m, graph,
      [&](const dso::Network<M, W>& network) { return dso::sampled_all_pairs(m, network, h); },
      options.all_pairs);
  const StoryStandIn shown(m, graph, paths.network);
  dso::tell_paths(m, graph, paths);
  auto tables = printed ? dso::printed_tradeoff(m, paths, h)
                        : dso::repaired_tables(m, paths, {h, options.oversampling});
  dso::tell_queries(m, graph, paths, tables);
  return {std::move(paths), std::move(tables)};
}

}  // namespace pram
