// Single-source shortest paths in a planar digraph with any weights: Theorem 3 of Karczmarz and
// Sankowski, "A Deterministic Parallel APSP Algorithm and its Applications".
// CRCW-combining; given the decomposition, work Õ(n) and depth Õ(n^(1/6)). A negative cycle that
// the source reaches is detected within these bounds, and then named by Bellman-Ford at its own
// cost.
#pragma once

#include <pram/algorithms/planar/shortcut_graph.hpp>
#include <pram/algorithms/sssp/bellman_ford.hpp>

namespace pram {

// By node, its distance from the node `source`, which exists() if the source reaches it. Empty if
// the source reaches a negative cycle.
template <Machine M, WeightDomain D>
Array<M, Length<typename D::Path>> planar_distances(M& m, const Decomposition<M>& decomposition,
                                                    const Array<M, Length<typename D::Path>>& darts,
                                                    Vertex source, const MergeOptions& options,
                                                    const D& domain) {
  using Labels = Array<M, Length<typename D::Path>>;
  const auto solve = [&](const Labels& lengths) -> Labels {
    const auto dense = dense_distance_graphs(m, decomposition, lengths, options, domain);
    if (dense.negative_cycle) return {};
    return distances_from(m, decomposition, dense, source, domain);
  };
  if (Labels labels = solve(darts); !labels.empty()) return labels;

  // The cycle may be out of reach. The same algorithm without weights tells what is in reach, and
  // then the other arcs count as missing.
  const Lengths<D> lengths{domain};
  m.story(decomposition.pieces, [](auto& frame) {
    frame.say(
        "A cycle is negative, so the run is repeated without weights, and then on what the source "
        "reaches.");
  });
  const Labels reach = solve(tabulate(m, "dart lengths", darts, [&](const auto& dart) {
    return dart.exists() ? lengths.zero() : lengths.missing_arc();
  }));
  if (!any(m, reach, [](const auto& label) { return !label.exists(); })) return {};
  return solve(tabulate(m, "dart lengths", darts.size(), [&](Index dart) {
    return reach[tail_node(dart)]->exists() ? darts[dart].read() : lengths.missing_arc();
  }));
}

// By vertex. A parent is the lowest tail of a tight arc; lengths count hops, so they form no cycle.
template <Machine M, WeightDomain D>
Array<M, TreeNode<typename D::Path>> tree_of_distances(
    M& m, const CubicGraph<M>& cubic, const Array<M, Length<typename D::Path>>& darts,
    const Array<M, Length<typename D::Path>>& labels, const D& domain) {
  using Path = typename D::Path;
  const Lengths<D> lengths{domain};
  const Vertex n = detail::as_vertex(cubic.node_of.size());
  const Array<M, Vertex> parents = domain.round([&] {
    Array<M, Vertex> lowest(m, "parents", n, n);
    m.foreach(darts.size(), [&](Index i) {
      const Dart dart = cubic.darts[i];
      if (dart.arc < 0) return;
      const Length<Path> offer = lengths.sum(labels[tail_node(i)], darts[i]);
      if (!offer.exists() || lengths.less(labels[dart.head], offer)) return;
      lowest[cubic.vertex_of[dart.head]].write_min(cubic.vertex_of[tail_node(i)]);
    });
    return lowest;
  });
  return tabulate(m, "tree", n, [&](Index v) -> TreeNode<Path> {
    const Length<Path> label = labels[cubic.node_of[v]];
    if (!label.exists()) return {};
    const Vertex parent = parents[v];
    return {label.weight, parent == n ? no_vertex : parent};
  });
}

// `decomposition` is that of an embedding of the graph.
template <Machine M, CellValue W, WeightDomain D = Sums<W>>
ShortestPaths<M, typename D::Path> planar_sssp(M& m, const Graph<M, W>& graph,
                                               const Decomposition<M>& decomposition, Vertex source,
                                               const MergeOptions& options = {},
                                               const D& domain = {}) {
  const CubicGraph<M>& cubic = decomposition.graph;
  const auto darts = dart_lengths(m, cubic, graph.arcs.slice(), domain);
  const StoryStandIn shown(m, graph, decomposition.pieces);
  const auto labels =
      planar_distances(m, decomposition, darts, cubic.node_of[source], options, domain);
  if (labels.empty()) {
    return m.phase("name the cycle", [&] { return bellman_ford(m, graph, source, domain); });
  }
  return {.tree = m.phase("parents",
                          [&] { return tree_of_distances(m, cubic, darts, labels, domain); })};
}

}  // namespace pram
