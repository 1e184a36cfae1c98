// A negative cycle with the fewest arcs: Theorems 2 and 17 of Karczmarz and Sankowski, "A
// Deterministic Parallel APSP Algorithm and its Applications". Hub sets for 2, 4, 8, ... hops
// shrink as fast as the Bellman-Ford runs from them lengthen. CRCW-common; work O(n (n + m) log² n
// + n² log³ n), and depth Õ(k) for a cycle of k arcs.
#pragma once

#include <pram/algorithms/apsp/hubs/hub_sets.hpp>
#include <pram/algorithms/apsp/hubs/sparse_graph.hpp>

namespace pram {

template <Machine M, CellValue W, WeightDomain D = Sums<W>>
WeightedCycle<M, typename D::Path> shortest_negative_cycle(M& m, const Graph<M, W>& graph,
                                                           const D& domain = {}) {
  const Lengths<D> lengths{domain};
  auto sparse = m.phase("set up", [&] { return detail::sparse_graph(m, graph, lengths); });
  const ArcStep<M, D> step(lengths, sparse.parts, sparse.arcs);
  // The hubs run out once h reaches n. Stopping at the last h ≤ n would miss the longest cycles.
  detail::HubSet<M> hubs = std::move(sparse.all_vertices);
  for (const Index level : m.log_turns(graph.vertex_count())) {
    if (hubs.size() == 0) break;
    const Index h = detail::first_hub_hops << level;
    m.observe("hubs times hops", hubs.size() * h);
    auto next = m.phase("hubs", [&] {
      return detail::double_hubs<M, D>(m, {lengths, sparse.parts, step}, hubs, h,
                                       HubChoice::deterministic);
    });
    if (!next.negative_cycle.vertices.empty()) return std::move(next.negative_cycle);
    hubs = std::move(next.hubs);
  }
  return {};
}

}  // namespace pram
