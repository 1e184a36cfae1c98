// Corollary 22 (3) of Karczmarz and Sankowski, "A Deterministic Parallel APSP Algorithm and its
// Applications": a maximum flow by binary search on its value. For whole capacities up to C, it
// costs O(log nC) feasible flows, which share one decomposition.
#pragma once

#include <pram/algorithms/planar/feasible_flow.hpp>

namespace pram {

template <Machine M, CellValue W>
struct MaximumFlow {
  W value;
  Array<M, W> flow;  // by the arcs' positions
};

struct Terminals {
  Vertex source;
  Vertex target;
};

// Every lower bound must be zero.
template <Machine M, WeightWord Word>
MaximumFlow<M, Weight<M, Word>> planar_max_flow(M& m, const PlaneGraph<M>& plane,
                                                const PlaneDual<M>& dual,
                                                const Array<M, FlowBounds<Weight<M, Word>>>& bounds,
                                                Terminals ends, const MergeOptions& options = {}) {
  using W = Weight<M, Word>;
  if (ends.source == ends.target) throw BadInput("a flow's source and target must differ");
  const Array<M, W> room = detail::room_of_darts(m, plane, bounds);
  Array<M, W> best;
  Array<M, W> supplies;
  W reached{};
  W ceiling = m.phase("reduction", [&] {
    best = Array<M, W>(m, "net flow", room.size(), W{});
    supplies = Array<M, W>(m, "supplies", plane.vertex_count(), W{});
    const Index begin = plane.offsets[ends.source];
    return reduce(m, room.slice(begin, plane.offsets[ends.source + 1]), W{}, plus);
  });
  const Int128 values = Int128{ceiling.word()} + 1;
  Index probes = 0;
  for (const Index turn :
       m.log_turns(values >> 62 == 0 ? static_cast<Index>(values) : Index{1} << 62)) {
    probes = turn;
    if (!(reached < ceiling)) break;
    const W value = ceiling - W((ceiling - reached).word() / 2);
    supplies[ends.source] = value;
    supplies[ends.target] = W{} - value;
    if (auto flow = detail::net_flow(m, plane, dual, room, supplies, options)) {
      best = std::move(*flow);
      reached = value;
    } else {
      ceiling = value - W(1);
    }
  }
  m.observe("probes", probes);
  return {reached, detail::flow_of_arcs(m, plane, bounds, best)};
}

}  // namespace pram
