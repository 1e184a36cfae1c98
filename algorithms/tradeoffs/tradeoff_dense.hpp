// Theorem 1.1 of Karczmarz, Nadara and Sokołowski, "Strongly Polynomial Parallel Work-Depth
// Tradeoffs for Directed SSSP": near-lists are found in a sparse subgraph of alive arcs, and then
// improved until they serve the whole graph.
// Non-negative weights. CRCW-combining; work Õ(m + n² t⁴/p + n l t⁴ p³ + n² t/l), depth
// Õ(n/t + n/l).
#pragma once

#include <pram/algorithms/tradeoffs/detail/alive_arcs.hpp>
#include <pram/algorithms/tradeoffs/detail/phase.hpp>
#include <pram/algorithms/tradeoffs/tradeoff_parameters.hpp>

namespace pram {
namespace detail {

// The start of a phase (section 5.3). Only near-lists use the alive arcs, so these are refilled
// here, not after each step.
template <Machine M, WeightDomain D>
NearLists<M, typename D::Path> dense_near_lists(M& m, const D& domain,
                                                AliveArcs<M, typename D::Arc>& alive,
                                                const Array<M, Vertex>& gone,
                                                const Array<M, Vertex>& left, NearListSizes sizes) {
  m.phase("alive arcs", [&] { alive.refill(gone, left); });
  auto near = m.phase("near lists", [&] {
    return domain.round([&] {
      return near_lists(m, domain, alive.rows(), left, alive.permanently_heavy(), sizes);
    });
  });
  near.lists = m.phase("improve", [&] {
    return domain.round([&] { return improved_near_lists(m, domain, alive.rows(), left, near); });
  });
  return near;
}

}  // namespace detail

template <Machine M, CellValue W, WeightDomain D = Sums<W>>
ShortestPaths<M, typename D::Path> tradeoff_dense(M& m, const Graph<M, W>& graph, Vertex source,
                                                  Tradeoff parameters, const D& domain = {}) {
  const Tradeoff sizes = parameters.within(graph.vertex_count());
  auto current = m.phase("set up", [&] {
    return detail::ContractedGraph<M, D>(m, domain, graph, source,
                                         {sizes.t, detail::Writes::combining});
  });
  auto alive = m.phase("set up", [&] {
    return detail::AliveArcs<M, W>(m, current.rows(), source, sizes.t, sizes.p);
  });

  const auto preprocess = [&](const Array<M, Vertex>& before, const Array<M, Vertex>& left) {
    const auto gone = detail::those_that(m, detail::Writes::combining, before,
                                         [&](Vertex v) { return current.contracted(v); });
    return detail::dense_near_lists(m, domain, alive, gone, left, {sizes.t, sizes.p});
  };
  const StoryStandIn shown(m, graph, current.rows());
  detail::discover_in_phases<M, D>(m, current, sizes.l, preprocess);
  return current.shortest_paths();
}

}  // namespace pram
