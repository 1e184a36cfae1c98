// Lab 9. The task is in bfs.md; `pram lab check` grades this file.
#pragma once

#include <pram/algorithms/primitives/pack.hpp>
#include <pram/sim/dsl.hpp>

using namespace pram;

constexpr Int infinity = Int{1} << 60;

// The arcs out of u lead to heads[offsets[u]], ..., heads[offsets[u + 1] - 1]. Sets distance[v] to
// the fewest arcs on a path from vertex 0 to v, or to infinity.
template <Machine M>
void bfs(M& m, const Array<M, Int>& offsets, const Array<M, Int>& heads, Array<M, Int>& distance) {
  const Index n = distance.size();
  m.foreach(n, [&](Index v) { distance[v] = v == 0 ? 0 : infinity; });

  // Your turn: go from each level to the next, until one is empty.
}

// The same for the least sum of weights. An arc may be negative, but no cycle is.
template <Machine M>
void bellman_ford(M& m, const Array<M, Int>& offsets, const Array<M, Int>& heads,
                  const Array<M, Int>& weights, Array<M, Int>& distance) {
  const Index n = distance.size();
  m.foreach(n, [&](Index v) { distance[v] = v == 0 ? 0 : infinity; });

  // Your turn: relax all arcs at once, until a round changes nothing.
}
