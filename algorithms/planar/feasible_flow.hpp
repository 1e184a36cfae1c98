// Corollary 22 (1) of Karczmarz and Sankowski, "A Deterministic Parallel APSP Algorithm and its
// Applications": a flow that meets given supplies, by shortest paths in the dual (Miller and Naor,
// "Flow in Planar Graphs with Multiple Sources and Sinks"). It adds, subtracts and compares
// amounts. CRCW-combining; given the dual's decomposition, work Õ(n) and depth Õ(n^(1/6)).
#pragma once

#include <pram/algorithms/planar/plane_dual.hpp>
#include <pram/algorithms/planar/shortcut_graph.hpp>

namespace pram {

template <CellValue W>
struct FlowBounds {
  W lower;
  W capacity;  // at least `lower`

  void show(auto field) const {
    field(lower);
    field(capacity);
  }
};

template <Machine M, CellValue W>
struct PlanarFlow {
  bool feasible = false;
  Array<M, W> flow;  // by the arcs' positions; empty unless feasible
};

namespace detail {

// Here a flow is by dart, and that of a dart's twin is its negative.
template <Machine M, CellValue W>
using NetFlow = std::optional<Array<M, W>>;

// The one flow on the tree that meets the supplies, whatever the capacities: a dart carries what
// the subtree beyond it lacks. There is none unless the supplies sum to zero.
template <Machine M, CellValue W>
NetFlow<M, W> route_along_tree(M& m, const PlaneGraph<M>& plane, const PlaneDual<M>& dual,
                               const Array<M, W>& supplies) {
  Array<M, W> passed(m, "supplies on the tour", greater(plane.darts.size(), 1), W{});
  m.foreach(plane.vertex_count(), [&](Index v) {
    passed[plane.darts.empty() ? 0 : dual.tour_place[plane.offsets[v]].read()] = supplies[v];
  });
  scan(m, passed.slice(), W{}, plus, passed.slice());
  const W total = passed[passed.size() - 1];
  if (total < W{} || W{} < total) return std::nullopt;
  return tabulate(m, "net flow", plane.darts.size(), [&](Index d) -> W {
    if (!dual.in_tree[d]) return W{};
    const ArcId twin = plane.darts[d]->twin;
    return passed[dual.tour_place[d]].read() - passed[dual.tour_place[twin]].read();
  });
}

// Any other flow differs from the tree's by a circulation, and a circulation is the difference of
// prices on the faces. It fits if the prices are feasible for the dual arcs, each as long as what
// its dart has left. A negative cycle there is a cut that is too narrow.
template <Machine M, CellValue W>
NetFlow<M, W> net_flow(M& m, const PlaneGraph<M>& plane, const PlaneDual<M>& dual,
                       const Array<M, W>& room, const Array<M, W>& supplies,
                       const MergeOptions& options) {
  const Sums<W> sums;
  const CubicGraph<M>& cubic = dual.decomposition.graph;
  NetFlow<M, W> flow =
      m.phase("reduction", [&] { return route_along_tree(m, plane, dual, supplies); });
  if (!flow) return flow;
  const auto lengths = m.phase("reduction", [&] {
    const Lengths<Sums<W>> length{sums};
    return tabulate(m, "dart lengths", cubic.darts, [&](const Dart& dart) {
      const ArcId d = dart.arc;
      return d < 0 ? length.zero() : length.arc(room[d].read() - (*flow)[d].read());
    });
  });
  const auto dense = dense_distance_graphs(m, dual.decomposition, lengths, options, sums);
  if (dense.negative_cycle) return std::nullopt;
  const auto prices = distances_from(m, dual.decomposition, dense, every_node, sums);
  m.phase("reduction", [&] {
    const auto price = [&](Index d) { return prices[cubic.node_of[dual.face_of[d]]]->weight; };
    m.foreach(plane.darts.size(), [&](Index d) {
      (*flow)[d] = (*flow)[d].read() + price(plane.darts[d]->twin) - price(d);
    });
  });
  return flow;
}

template <Machine M, CellValue W>
FlowBounds<W> bounds_of(const Array<M, FlowBounds<W>>& bounds, ArcId arc) {
  return arc == no_arc ? FlowBounds<W>{} : bounds[arc].read();
}

// By dart: the most that it can carry, with the opposite arc at its lower bound.
template <Machine M, CellValue W>
Array<M, W> room_of_darts(M& m, const PlaneGraph<M>& plane, const Array<M, FlowBounds<W>>& bounds) {
  return m.phase("reduction", [&] {
    return tabulate(m, "room", plane.darts, [&](const Dart& dart) {
      return bounds_of(bounds, dart.arc).capacity -
             bounds_of(bounds, plane.darts[dart.twin]->arc).lower;
    });
  });
}

// Of two opposite arcs, one stays at its lower bound.
template <Machine M, CellValue W>
Array<M, W> flow_of_arcs(M& m, const PlaneGraph<M>& plane, const Array<M, FlowBounds<W>>& bounds,
                         const Array<M, W>& net) {
  return m.phase("reduction", [&] {
    Array<M, W> flow(m, "flow", bounds.size());
    for_each(m, plane.darts, [&](const Dart& dart, Index d) {
      if (dart.arc == no_arc) return;
      const W least = bounds[dart.arc]->lower;
      const W needed = net[d].read() + bounds_of(bounds, plane.darts[dart.twin]->arc).lower;
      flow[dart.arc] = needed < least ? least : needed;
    });
    return flow;
  });
}

}  // namespace detail

// `bounds` is by the positions in Dart::arc. What leaves a vertex, less what enters, is its supply.
template <Machine M, AdditiveWeight W>
PlanarFlow<M, W> planar_feasible_flow(M& m, const PlaneGraph<M>& plane, const PlaneDual<M>& dual,
                                      const Array<M, FlowBounds<W>>& bounds,
                                      const Array<M, W>& supplies,
                                      const MergeOptions& options = {}) {
  const Array<M, W> room = detail::room_of_darts(m, plane, bounds);
  const auto net = detail::net_flow(m, plane, dual, room, supplies, options);
  if (!net) return {};
  return {true, detail::flow_of_arcs(m, plane, bounds, *net)};
}

}  // namespace pram
