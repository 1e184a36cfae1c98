// The shortest path whose arcs fail, and the graph around it.
#pragma once

#include <pram/algorithms/apsp/best_arc.hpp>
#include <pram/algorithms/graph/from_arcs.hpp>
#include <pram/algorithms/sssp/tree_path.hpp>

namespace pram::detail {

template <Machine M, AdditiveWeight W>
struct Route {
  Array<M, TreeNode<W>> tree;    // from the source; it holds the path
  Array<M, Vertex> vertices;     // v_0, ..., v_k
  Array<M, Vertex> place;        // i for v_i, and no_vertex off the path
  Array<M, WholeArc<W>> others;  // every arc but the path's k

  Index arc_count() const { return vertices.size() - 1; }
  W distance_to(Index i) const { return tree[vertices[i]]->distance; }
};

// The tree reaches the target. Of parallel arcs, the path takes the first lightest.
template <Machine M, AdditiveWeight W>
Route<M, W> route_to(M& m, const Graph<M, W>& graph, Array<M, TreeNode<W>> tree, Vertex target) {
  Route<M, W> route{.tree = std::move(tree)};
  route.vertices = tree_path<M, W>(m, route.tree.slice(), target);
  route.place = Array<M, Vertex>(m, "place", graph.vertex_count(), no_vertex);
  Array<M, bool> is_path_arc(m, "on path", graph.arc_count(), false);
  for_each(m, route.vertices, [&](Vertex v, Index i) {
    route.place[v] = as_vertex(i);
    if (i == route.arc_count()) return;
    const Vertex next = route.vertices[i + 1];
    const auto arcs = graph.out(v);
    const auto offers = tabulate(m, "offers", arcs, [&](const Arc<W>& arc, Index j) {
      return arc.head == next ? ArcOffer<W>{Distance<W>(arc.weight), static_cast<ArcId>(j)}
                              : ArcOffer<W>{};
    });
    is_path_arc[graph.offsets[v] + best_arc(m, offers).arc] = true;
  });
  route.others = pack(m, whole_arcs(m, graph), [&](Index arc) { return !is_path_arc[arc]; });
  return route;
}

}  // namespace pram::detail
