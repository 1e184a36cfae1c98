// A cycle among some of a graph's arcs, by depth-first search. Sequential; work O(n + m).
#pragma once

#include <pram/algorithms/ratio/timed_graph.hpp>

namespace pram::detail {

// Its arcs in order, or none if the arcs that are tight form no cycle.
template <Machine M, std::predicate<TimedArc> Tight>
Array<M, TimedArc> tight_cycle(M& m, const TimedGraph<M>& graph, const Tight& is_tight) {
  constexpr Index unseen = -1;
  constexpr Index finished = -2;
  const Index n = graph.vertex_count();
  Array<M, Index> place(m, "place on the path", n, unseen);
  Array<M, ArcId> next = copy_of(m, "next arc", graph.offsets);
  Array<M, TimedArc> path(m, "path", n);
  for (Index root = 0; root < n; ++root) {
    if (place[root] != unseen) continue;
    place[root] = 0;
    for (Index v = root, length = 0;;) {
      const ArcId position = next[v];
      if (position == graph.offsets[v + 1]) {
        place[v] = finished;
        if (length == 0) break;
        v = path[--length]->tail;
        continue;
      }
      next[v] = position + 1;
      const TimedArc arc = graph.arcs[position];
      const Index known = place[arc.head];
      if (known == finished || !is_tight(arc)) continue;
      path[length++] = arc;
      if (known != unseen) return copy_of(m, "cycle", path.slice(known, length));
      place[arc.head] = length;
      v = arc.head;
    }
  }
  return {};
}

}  // namespace pram::detail
