// What the flow algorithms need of a plane graph beside its capacities: the dual with its
// decomposition, and a spanning tree. CRCW-combining; without the decomposition, work O(n log² n)
// and depth O(log² n).
#pragma once

#include <pram/algorithms/planar/decompose.hpp>

namespace pram {

template <Machine M>
struct PlaneDual {
  // By dart.
  Array<M, ArcId> face_of;
  Array<M, bool> in_tree;
  Array<M, ArcId> tour_place;  // an Euler tour of the tree, which passes the other darts too

  // The dual has an arc from face_of[d] to the face of d's twin, whose Dart::arc is d.
  Decomposition<M> decomposition;
};

namespace detail {

template <Machine M>
Array<M, bool> spanning_tree(M& m, const PlaneGraph<M>& plane) {
  const Array<M, ArcId> chosen =
      spanning_forest(m, plane.vertex_count(),
                      tabulate(m, "edges", plane.darts,
                               [&](const Dart& dart) {
                                 return EdgeEnds{plane.darts[dart.twin]->head, dart.head};
                               }))
          .edges;
  Array<M, bool> in_tree(m, "in tree", plane.darts.size(), false);
  for_each(m, chosen, [&](ArcId d) {
    if (d == no_arc) return;
    in_tree[d] = true;
    in_tree[plane.darts[d]->twin] = true;
  });
  return in_tree;
}

// The faces of the subgraph whose darts are `kept`. A walk passes the others in their corners.
template <Machine M>
Walks<M> faces_of(M& m, const PlaneGraph<M>& plane, const Array<M, bool>& kept) {
  return trace_walks(
      m, tabulate(m, "next darts", plane.darts, [&](const Dart& dart, Index d) -> ArcId {
        const bool crosses = kept[d];
        const Vertex v = crosses ? dart.head : plane.darts[dart.twin]->head;
        const ArcId next = (crosses ? dart.twin : static_cast<ArcId>(d)) + 1;
        return next < plane.offsets[v + 1].read() ? next : plane.offsets[v].read();
      }));
}

// A graph without edges has one face, and no walk around it.
template <Machine M>
PlaneGraph<M> dual_graph(M& m, const PlaneGraph<M>& plane, const Walks<M>& faces) {
  return {tabulate(m, "dual offsets", greater(faces.count(), 1) + 1,
                   [&](Index f) {
                     return static_cast<ArcId>(faces.darts.offsets[lesser(f, faces.count())]);
                   }),
          tabulate(m, "dual darts", faces.darts.values, [&](ArcId d) {
            const ArcId twin = plane.darts[d]->twin;
            return Dart{faces.walk_of[twin], faces.place[twin], d};
          })};
}

}  // namespace detail

template <Machine M>
PlaneDual<M> plane_dual(M& m, const PlaneGraph<M>& plane, CutMethod method = CutMethod::clustered) {
  PlaneDual<M> dual;
  const PlaneGraph<M> graph = m.phase("dual", [&] {
    dual.in_tree = detail::spanning_tree(m, plane);
    dual.tour_place = detail::faces_of(m, plane, dual.in_tree).place;
    detail::Walks<M> faces =
        detail::faces_of(m, plane, Array<M, bool>(m, "all darts", plane.darts.size(), true));
    PlaneGraph<M> made = detail::dual_graph(m, plane, faces);
    dual.face_of = std::move(faces.walk_of);
    return made;
  });
  dual.decomposition = decompose(m, graph, method);
  return dual;
}

}  // namespace pram
