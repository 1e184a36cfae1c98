// Multi-source reachability by breadth-first search, a level in each round. CRCW-combining. With
// h ≤ n levels, work is O(n + m) and depth O(h log m).
#pragma once

#include <pram/algorithms/reachability/detail/wave.hpp>

namespace pram {

// For each vertex a source with the fewest arcs to it, or no_vertex. Sources may repeat.
template <Machine M>
Array<M, Vertex> bfs(M& m, const Digraph<M>& graph, const Array<M, Vertex>& sources) {
  detail::reach::Wave<M> wave(m, graph.vertex_count(), sources);
  wave.advance(graph, detail::reach::unlimited);
  m.observe("search rounds", wave.rounds());
  return wave.take_origins();
}

}  // namespace pram
