// A graph with costs and transit times, in rows by tail.
#pragma once

#include <pram/algorithms/graph/graph.hpp>
#include <pram/algorithms/primitives/sequence.hpp>
#include <pram/algorithms/ratio/ratio_cycle.hpp>

namespace pram {

template <Machine M>
struct TimedGraph {
  Array<M, ArcId> offsets;
  Array<M, TimedArc> arcs;

  Index vertex_count() const { return offsets.size() - 1; }

  Slice<M, const TimedArc> out(Index u) const {
    const Index begin = offsets[u];
    return arcs.slice(begin, offsets[u + 1]);
  }

  // Work O(n + m), depth O(1).
  void insert(M& m, const TimedArc& arc) {
    const Index place = offsets[arc.tail + 1];
    arcs = tabulate(m, "timed arcs", arcs.size() + 1,
                    [&](Index i) { return i == place ? arc : arcs[i < place ? i : i - 1].read(); });
    m.foreach(vertex_count() - arc.tail, [&](Index i) { ++offsets[arc.tail + 1 + i]; });
  }

  // The same arcs at the same positions, with the weights weigh(arc).
  template <std::invocable<TimedArc> Weigh>
  auto weighed(M& m, const Weigh& weigh) const {
    using W = std::invoke_result_t<const Weigh&, TimedArc>;
    return Graph<M, W>{.offsets = copy_of(m, "offsets", offsets),
                       .arcs = tabulate(m, "arcs", arcs, [&](const TimedArc& arc) {
                         return Arc<W>{arc.head, weigh(arc)};
                       })};
  }
};

}  // namespace pram
