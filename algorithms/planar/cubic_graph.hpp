// A plane graph with the same distances and at most three edges at each node.
// CREW; work O(n + m), depth O(log n).
#pragma once

#include <pram/algorithms/planar/plane_graph.hpp>
#include <pram/algorithms/primitives/scan.hpp>

namespace pram {

// In Dart::arc: the dart joins two nodes of one vertex, and weighs zero.
inline constexpr ArcId inner_arc = -2;

// A vertex of degree k > 3 becomes a path of k - 2 nodes, and any other vertex one node. The graph
// is connected, and may have loops and parallel edges.
template <Machine M>
struct CubicGraph {
  // The darts out of node x are 3x, 3x + 1 and 3x + 2, in their order around it. A place that is
  // not in use has the head no_vertex and the arc no_arc, and is its own twin.
  Array<M, Dart> darts;
  Array<M, Vertex> vertex_of;  // by node
  Array<M, Vertex> node_of;    // by vertex: one of its nodes

  Index node_count() const { return vertex_of.size(); }
};

constexpr Vertex tail_node(Index dart) {
  return detail::as_vertex(dart / 3);
}

template <Machine M>
CubicGraph<M> cubic_graph(M& m, const PlaneGraph<M>& plane) {
  const Index n = plane.vertex_count();
  const Array<M, Index> first = offsets_of(
      m,
      delayed(n, [&](Index v) { return greater(1, plane.offsets[v + 1] - plane.offsets[v] - 2); }));
  const Index nodes = first[n];
  CubicGraph<M> cubic{.darts = Array<M, Dart>(m, "cubic darts", 3 * nodes),
                      .vertex_of = Array<M, Vertex>(m, "vertex of node", nodes),
                      .node_of = tabulate(m, "node of vertex", n,
                                          [&](Index v) { return detail::as_vertex(first[v]); })};

  // Each node of a path has the dart back, a dart of the vertex, and the dart onward. At the ends
  // of the path, the vertex's first and last darts take the free places.
  const auto moved = [&](Index v, Index dart) {
    const Index begin = plane.offsets[v];
    const Index j = dart - begin;
    const Index last = greater(2, plane.offsets[v + 1] - begin - 1);
    return static_cast<ArcId>(3 * first[v] + (j == 0 ? 0 : 3 * j - (j == last ? 4 : 2)));
  };
  m.foreach(n, [&](Index v) {
    const Index begin = plane.offsets[v];
    const Index degree = plane.offsets[v + 1] - begin;
    const Index start = first[v];
    m.foreach(greater(degree, 3), [&](Index j) {
      const ArcId place = moved(v, begin + j);
      if (j >= degree) {
        cubic.darts[place] = {no_vertex, place, no_arc};
        return;
      }
      const Dart dart = plane.darts[begin + j];
      const ArcId twin = moved(dart.head, dart.twin);
      cubic.darts[place] = {tail_node(twin), twin, dart.arc};
    });
    m.foreach(greater(1, degree - 2), [&](Index j) {
      const Vertex node = detail::as_vertex(start + j);
      cubic.vertex_of[node] = detail::as_vertex(v);
      if (j == 0) return;
      cubic.darts[3 * node] = {node - 1, 3 * node - 1, inner_arc};
      cubic.darts[3 * node - 1] = {node, 3 * node, inner_arc};
    });
  });
  return cubic;
}

}  // namespace pram
