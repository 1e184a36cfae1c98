// A negative cycle anywhere in a digraph, by Bellman-Ford from a new vertex with an arc to all
// others.
#pragma once

#include <pram/algorithms/sssp/bellman_ford.hpp>

namespace pram {

// In the direction of its arcs; empty if there is none.
template <Machine M, AdditiveWeight W>
Array<M, Vertex> any_negative_cycle(M& m, const Graph<M, W>& graph) {
  const Index n = graph.vertex_count();
  const Index arcs = graph.arc_count();
  const Graph<M, W> rooted{
      .offsets = tabulate(
          m, "offsets", n + 2,
          [&](Index v) { return v <= n ? graph.offsets[v].read() : static_cast<ArcId>(arcs + n); }),
      .arcs = tabulate(m, "arcs", arcs + n, [&](Index i) {
        return i < arcs ? graph.arcs[i].read() : Arc<W>{detail::as_vertex(i - arcs), W{}};
      })};
  return bellman_ford(m, rooted, detail::as_vertex(n)).negative_cycle;
}

}  // namespace pram
