// The case that section 7 of Karczmarz, Nadara and Sokołowski leaves to the reader: the arc that
// closes the first cycle. Sequential; work O(n + m).
#pragma once

#include <pram/algorithms/ratio/timed_graph.hpp>

namespace pram::detail {

// A whole number above the ratio of every arc, `closing` included, and so of every cycle.
template <Machine M>
Int128 above_every_ratio(const TimedGraph<M>& graph, const TimedArc& closing) {
  WideWeight<M> most;
  for (Index i = 0; i <= graph.arcs.size(); ++i) {
    const WideWeight<M> cost(i < graph.arcs.size() ? graph.arcs[i]->cost : closing.cost);
    if (most < cost) most = cost;
  }
  return most.word() + 1;
}

// For each v, minus the weight of the lightest path into v under cost - λ · transit, by Kahn's
// topological order. The graph has no cycle, so this attests λ, however large.
template <Machine M>
Array<M, WideWeight<M>> acyclic_potential(M& m, const TimedGraph<M>& graph, Int128 lambda) {
  using W = WideWeight<M>;
  const Index n = graph.vertex_count();
  Array<M, W> potential(m, "potential", n, W{});
  Array<M, Index> arcs_awaited(m, "arcs awaited", n, 0);
  for (const TimedArc arc : graph.arcs) ++arcs_awaited[arc.head];

  Array<M, Index> ready(m, "ready", n);
  Index ready_count = 0;
  for (Index v = 0; v < n; ++v) {
    if (arcs_awaited[v] == 0) ready[ready_count++] = v;
  }
  while (ready_count > 0) {
    for (const TimedArc arc : graph.out(ready[--ready_count])) {
      const W needed = potential[arc.tail] + W(lambda * arc.transit) - W(arc.cost);
      if (potential[arc.head] < needed) potential[arc.head] = needed;
      --arcs_awaited[arc.head];
      if (arcs_awaited[arc.head] == 0) ready[ready_count++] = arc.head;
    }
  }
  return potential;
}

}  // namespace pram::detail
