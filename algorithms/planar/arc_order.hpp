// The embedding that the order of a digraph's arcs supplies, and the check that it is one.
// CRCW-combining; work O((n + m) log² n), depth O(log² n).
//
// Around a vertex stand, in the order of the list, the arcs that leave it and those entering arcs
// that have no opposite. The first k arcs from u to v and the first k back are opposites, for the
// greatest k possible, and in reverse order, as parallel edges meet their two ends. A loop encloses
// nothing.
#pragma once

#include <pram/algorithms/graph/from_arcs.hpp>
#include <pram/algorithms/planar/detail/walks.hpp>
#include <pram/algorithms/planar/plane_graph.hpp>
#include <pram/algorithms/primitives/components.hpp>

namespace pram {

struct ListedArc {
  Vertex tail;
  Vertex head;
  ArcId arc;  // for Dart::arc

  void show(auto field) const {
    field(tail);
    field(head);
    field(arc);
  }
};

template <Machine M>
struct CheckedOrder {
  PlaneGraph<M> plane;  // it is one just if no face is missing
  Index missing_faces;  // of those that Euler's formula asks for
};

namespace detail {

// The list, and after it edges without arcs that connect the components.
template <Machine M>
Array<M, ListedArc> connected_list(M& m, Index n, const Array<M, ListedArc>& arcs) {
  const Array<M, Vertex> root = spanning_forest(m, n,
                                                tabulate(m, "edges", arcs,
                                                         [](const ListedArc& arc) {
                                                           return EdgeEnds{arc.tail, arc.head};
                                                         }))
                                    .root;
  const Array<M, Index> roots = positions_where(m, n, [&](Index v) { return root[v] == v; });
  return tabulate(m, "listed arcs", arcs.size() + roots.size() - 1, [&](Index i) -> ListedArc {
    if (i < arcs.size()) return arcs[i];
    return {as_vertex(roots[i - arcs.size()]), as_vertex(roots[i - arcs.size() + 1]), no_arc};
  });
}

// By arc, the place of its opposite in the list, or no_arc.
template <Machine M>
Array<M, ArcId> opposite_arcs(M& m, Index n, const Array<M, ListedArc>& arcs) {
  const Grouping<M> by_head =
      group_positions(m, tabulate(m, "heads", arcs, [](ListedArc arc) { return arc.head; }), n);
  const Grouping<M> rows = group_positions(
      m, tabulate(m, "tails", by_head.positions, [&](ArcId i) { return arcs[i]->tail; }), n);
  const auto listed = [&](Index place) -> ArcId {
    return by_head.positions[rows.positions[place]];
  };
  const auto first_from = [&](Vertex tail, Vertex head) {
    const Index begin = rows.offsets[tail];
    return partition_point(begin, rows.offsets[tail + 1],
                           [&](Index place) { return arcs[listed(place)]->head < head; });
  };
  const auto parallel = [&](Vertex tail, Vertex head) {
    const Index begin = first_from(tail, head);
    return first_from(tail, head + 1) - begin;
  };
  Array<M, ArcId> opposite(m, "opposite arcs", arcs.size());
  m.foreach(arcs.size(), [&](Index place) {
    const ArcId i = listed(place);
    const ListedArc arc = arcs[i];
    const Index earlier = place - first_from(arc.tail, arc.head);
    const Index pairs = lesser(parallel(arc.tail, arc.head), parallel(arc.head, arc.tail));
    const bool paired = arc.tail != arc.head && earlier < pairs;
    opposite[i] = paired ? listed(first_from(arc.head, arc.tail) + pairs - 1 - earlier) : no_arc;
  });
  return opposite;
}

// Arc i has the end 2i at its tail. Unless it has an opposite, it has the end 2i + 1 at its head.
template <Machine M>
PlaneGraph<M> darts_in_order(M& m, Index n, const Array<M, ListedArc>& arcs) {
  const Array<M, ArcId> opposite = opposite_arcs(m, n, arcs);
  const Array<M, Index> ends = positions_where(
      m, 2 * arcs.size(), [&](Index end) { return end % 2 == 0 || opposite[end / 2] == no_arc; });
  const auto vertex_at = [&](Index end) {
    const ListedArc arc = arcs[end / 2];
    return end % 2 == 0 ? arc.tail : arc.head;
  };
  Grouping<M> around = group_positions(m, tabulate(m, "vertex of end", ends, vertex_at), n);
  Array<M, ArcId> dart_of(m, "dart of end", 2 * arcs.size());
  for_each(m, around.positions,
           [&](ArcId i, Index dart) { dart_of[ends[i]] = static_cast<ArcId>(dart); });
  return {std::move(around.offsets), tabulate(m, "darts", around.positions, [&](ArcId i) {
            const Index end = ends[i];
            const ArcId back = opposite[end / 2];
            return Dart{vertex_at(end ^ 1), dart_of[back == no_arc ? end ^ 1 : 2 * Index{back}],
                        end % 2 == 0 ? arcs[end / 2]->arc : no_arc};
          })};
}

}  // namespace detail

// For n ≥ 1. Any order draws a connected graph on some surface, and vertices - edges + faces is 2
// just if that is the sphere.
template <Machine M>
CheckedOrder<M> check_arc_order(M& m, Index n, const Array<M, ListedArc>& arcs) {
  return m.phase("embedding", [&] {
    PlaneGraph<M> plane = detail::darts_in_order(m, n, detail::connected_list(m, n, arcs));
    const auto next = [&](const Dart& dart) -> ArcId {
      const bool wraps = dart.twin + 1 == plane.offsets[dart.head + 1];
      return wraps ? plane.offsets[dart.head].read() : dart.twin + 1;
    };
    const Index walks =
        detail::trace_walks(m, tabulate(m, "next darts", plane.darts, next)).count();
    const Index missing = 2 - n + plane.darts.size() / 2 - greater(walks, 1);
    return CheckedOrder<M>{std::move(plane), missing};
  });
}

}  // namespace pram
