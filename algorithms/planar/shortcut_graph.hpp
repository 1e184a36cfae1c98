// Shortest paths in G*, the union of all H* (the proof of Theorem 3). A shortest path in it climbs
// the decomposition and then descends, so each Bellman-Ford step needs one level's matrices only.
// CREW; work O(|G*|) = Õ(n), depth O(log² n).
#pragma once

#include <pram/algorithms/planar/dense_distance_graphs.hpp>

namespace pram {
namespace detail {

// The pieces of a level are disjoint, so `next` has a cell for each of their inner vertices.
template <Machine M, WeightDomain D>
void relax_level(M& m, const Decomposition<M>& decomposition,
                 const DenseDistanceGraphs<M, typename D::Path>& dense, Index level,
                 Lengths<D> lengths, Array<M, Length<typename D::Path>>& labels) {
  using Path = typename D::Path;
  const Index first = decomposition.levels[level];
  const Index count = decomposition.levels[level + 1] - first;
  Array<M, Length<Path>> next(m, "labels", labels.size());
  lengths.domain.round([&] {
    m.foreach(count, [&](Index i) {
      const InnerVertices<M> inner = inner_vertices(decomposition, first + i);
      const auto matrix = dense.matrices[first + i];
      const Index b = inner.size();
      m.foreach(b, [&](Index v) {
        const auto offer = [&](Index u) -> Hop<Path> {
          const Length<Path> label = labels[inner.node(u)];
          return {label.finite() ? lengths.sum(label, matrix[u * b + v]) : label};
        };
        next[inner.node(v)] = best_offer(m, lengths, 0, b, offer).length;
      });
    });
    return 0;
  });
  m.foreach(count, [&](Index i) {
    const InnerVertices<M> inner = inner_vertices(decomposition, first + i);
    m.foreach(inner.size(), [&](Index v) {
      const Index node = inner.node(v);
      labels[node] = next[node];
    });
  });
}

}  // namespace detail

inline constexpr Vertex every_node = -1;

// By node, its distance from the node `source`; Length::exists() says whether the digraph has such
// a path. From every_node they are a feasible price function.
template <Machine M, WeightDomain D>
Array<M, Length<typename D::Path>> distances_from(
    M& m, const Decomposition<M>& decomposition,
    const DenseDistanceGraphs<M, typename D::Path>& dense, Vertex source, const D& domain) {
  const Lengths<D> lengths{domain};
  return m.phase("shortcuts", [&] {
    auto labels = tabulate(m, "labels", decomposition.graph.node_count(), [&](Index node) {
      return source == node || source == every_node ? lengths.zero() : Length<typename D::Path>{};
    });
    const Index height = decomposition.level_count() - 1;
    for (const Index step : m.log_turns(labels.size())) {
      const Index level = greater(step - height, height - step);
      detail::relax_level(m, decomposition, dense, level, lengths, labels);
      detail::tell_relaxation(m, decomposition, level, labels, step);
      if (step == 2 * height) break;
    }
    return labels;
  });
}

}  // namespace pram
