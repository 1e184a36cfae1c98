// Dijkstra's algorithm with a batch-parallel queue (Paige and Kruskal, "Parallel Algorithms for
// Shortest Path Problems"): one vertex a step, all its arcs at once.
// Non-negative weights. CREW; work O((n + m) log n), depth O(n log² n).
#pragma once

#include <pram/algorithms/sssp/detail/contracted_source.hpp>
#include <pram/algorithms/sssp/detail/story.hpp>

namespace pram {

template <Machine M, CellValue W, WeightDomain D = Sums<W>>
ShortestPaths<M, typename D::Path> parallel_dijkstra(M& m, const Graph<M, W>& graph, Vertex source,
                                                     const D& domain = {}) {
  detail::ContractedSource<M, D> queue(m, domain, graph, source);
  detail::tell_parallel_dijkstra_step(m, graph, source, queue);
  Index steps = 0;
  for (; queue.arc_count() > 0; ++steps) {
    const detail::LabelOf<D> nearest = queue.arc(0);
    queue.contract(Array<M, detail::LabelOf<D>>(m, "found", 1, nearest));
    detail::tell_parallel_dijkstra_step(m, graph, nearest.end, queue);
  }
  m.observe("steps", steps);
  return queue.shortest_paths();
}

}  // namespace pram
