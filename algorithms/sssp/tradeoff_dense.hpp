// Theorem 1.1 of Karczmarz, Nadara and Sokołowski, "Strongly Polynomial Parallel Work-Depth
// Tradeoffs for Directed SSSP": near-lists are found in a sparse subgraph of alive arcs, and then
// improved until they serve the whole graph.
// Non-negative weights. CRCW-combining; work Õ(m + n² t⁴/p + n l t⁴ p³ + n² t/l), depth
// Õ(n/t + n/l).
#pragma once

#include <pram/algorithms/sssp/detail/alive_arcs.hpp>
#include <pram/algorithms/sssp/detail/phase.hpp>
#include <pram/algorithms/sssp/tradeoff_parameters.hpp>

namespace pram {

template <Machine M, CellValue W, WeightDomain D = Sums<W>>
ShortestPaths<M, typename D::Path> tradeoff_dense(M& m, const Graph<M, W>& graph, Vertex source,
                                                  Tradeoff parameters, const D& domain = {}) {
  const Tradeoff sizes = parameters.within(graph.vertex_count());
  auto current = m.phase("set up", [&] {
    return detail::ContractedGraph<M, D>(m, domain, graph, source, {.t = sizes.t});
  });
  auto alive = m.phase("set up", [&] {
    return detail::AliveArcs<M, W>(m, current.simple_arcs(), source, sizes.t, sizes.p);
  });

  // Only near-lists use the alive arcs, so these are refilled once a phase, not after each step.
  const auto preprocess = [&](const Array<M, Vertex>& gone, const Array<M, Vertex>& left) {
    m.phase("alive arcs", [&] { alive.refill(gone, left); });
    auto near = m.phase("near lists", [&] {
      return domain.round([&] {
        return detail::near_lists(m, domain, alive.rows(), left, alive.permanently_heavy(),
                                  {sizes.t, sizes.p});
      });
    });
    near.lists = m.phase("improve", [&] {
      return domain.round(
          [&] { return detail::improved_near_lists(m, domain, alive.rows(), left, near); });
    });
    return near;
  };
  detail::discover_in_phases<M, D>(m, current, sizes.l, preprocess);
  return current.shortest_paths();
}

}  // namespace pram
