// Dijkstra's algorithm with a batch-parallel queue (Paige and Kruskal, "Parallel Algorithms for
// Shortest Path Problems"): one vertex a step, all its arcs at once.
// Non-negative weights. CREW; work O((n + m) log n), depth O(n log² n).
#pragma once

#include <pram/algorithms/sssp/detail/contracted_source.hpp>

namespace pram {

template <Machine M, CellValue W, WeightDomain D = Sums<W>>
ShortestPaths<M, typename D::Path> parallel_dijkstra(M& m, const Graph<M, W>& graph, Vertex source,
                                                     const D& domain = {}) {
  detail::ContractedSource<M, D> queue(m, domain, graph, source);
  Index steps = 0;
  for (; queue.arc_count() > 0; ++steps) {
    queue.contract(Array<M, detail::LabelOf<D>>(m, "found", 1, queue.arc(0)));
  }
  m.observe("steps", steps);
  return queue.shortest_paths();
}

}  // namespace pram
