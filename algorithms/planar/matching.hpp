// Corollary 22 (2) of Karczmarz and Sankowski, "A Deterministic Parallel APSP Algorithm and its
// Applications": a perfect matching of a bipartite planar graph, as one feasible flow. Distances in
// the dual are whole, so the flow needs no rounding.
#pragma once

#include <pram/algorithms/planar/feasible_flow.hpp>

namespace pram {

template <Machine M>
struct Bipartition {
  Array<M, bool> is_left;  // by vertex; the least of each component is on the left
  // If the graph is not bipartite, a vertex whose component has an odd cycle.
  Vertex odd = no_vertex;
};

template <Machine M>
struct PerfectMatching {
  bool exists = false;
  Array<M, ArcId> arcs;  // their positions, one for each pair
};

namespace detail {

// The arc, in either direction, that makes a dart an edge of the graph to be matched. Loops are
// none.
template <Machine M>
ArcId arc_along(const PlaneGraph<M>& plane, Index d) {
  const Dart dart = plane.darts[d];
  const Dart back = plane.darts[dart.twin];
  return dart.head == back.head ? no_arc : dart.arc != no_arc ? dart.arc : back.arc;
}

}  // namespace detail

// Each vertex gets two copies, and each edge joins unlike ones. The copies of a vertex are then
// connected just if it reaches an odd cycle. Work O(n log² n), depth O(log² n).
template <Machine M>
Bipartition<M> bipartition(M& m, const PlaneGraph<M>& plane) {
  return m.phase("sides", [&] {
    const Vertex n = detail::as_vertex(plane.vertex_count());
    const Array<M, Vertex> root =
        spanning_forest(
            m, 2 * Index{n},
            tabulate(m, "edges", plane.darts.size(),
                     [&](Index d) {
                       if (detail::arc_along(plane, d) == no_arc) return EdgeEnds{0, 0};
                       const Dart dart = plane.darts[d];
                       return EdgeEnds{2 * plane.darts[dart.twin]->head, 2 * dart.head + 1};
                     }))
            .root;
    Array<M, Vertex> odd(m, "odd vertex", 1, n);
    Bipartition<M> sides{tabulate(m, "is left", n, [&](Index v) {
      const Vertex own = root[2 * v];
      const Vertex other = root[2 * v + 1];
      if (own == other) odd[0].write_min(detail::as_vertex(v));
      return own < other;
    })};
    if (const Vertex first = odd[0]; first < n) sides.odd = first;
    return sides;
  });
}

// Arcs count as undirected edges. W is any type of whole numbers.
template <AdditiveWeight W, Machine M>
PerfectMatching<M> planar_matching(M& m, const PlaneGraph<M>& plane, const PlaneDual<M>& dual,
                                   const Array<M, bool>& is_left,
                                   const MergeOptions& options = {}) {
  Array<M, W> supplies;
  const Array<M, W> room = m.phase("reduction", [&] {
    supplies = tabulate(m, "supplies", is_left, [&](bool left) { return W(left ? 1 : -1); });
    return tabulate(m, "room", plane.darts.size(), [&](Index d) {
      const bool rightward = !is_left[plane.darts[d]->head];
      return W(rightward && detail::arc_along(plane, d) != no_arc ? 1 : 0);
    });
  });
  const auto flow = detail::net_flow(m, plane, dual, room, supplies, options);
  if (!flow) return {};
  return m.phase("reduction", [&] {
    const Array<M, Index> used =
        positions_where(m, room.size(), [&](Index d) { return W{} < (*flow)[d].read(); });
    return PerfectMatching<M>{
        true, tabulate(m, "matching", used, [&](Index d) { return detail::arc_along(plane, d); })};
  });
}

}  // namespace pram
