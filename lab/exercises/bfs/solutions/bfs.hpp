// Lab 9: a reference solution.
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
  Array<M, Int> owner(m, "owner", n);
  Array<M, Int> frontier(m, "frontier", 1, 0);
  for (Int level = 1; !frontier.empty(); ++level) {
    const auto degree = [&](Index i) -> Int {
      const Int u = frontier[i];
      return offsets[u + 1] - offsets[u];
    };
    const Array<M, Int> first = offsets_of(m, delayed(frontier.size(), degree));
    Array<M, Int> ends(m, "ends", first[frontier.size()]);
    m.foreach(frontier.size(), [&](Index i) {
      const Int arc = offsets[frontier[i]];
      const Int slot = first[i];
      m.foreach(first[i + 1] - slot, [&](Index j) {
        const Int v = heads[arc + j];
        ends[slot + j] = v;
        if (distance[v] == infinity) owner[v].write_arbitrary(slot + j);
      });
    });
    // Of the arcs that reach a new vertex, only its owner passes it on.
    frontier = pack(m, ends, [&](Index slot) {
      const Int v = ends[slot];
      return distance[v] == infinity && owner[v] == slot;
    });
    m.foreach(frontier.size(), [&](Index i) { distance[frontier[i]] = level; });
  }
}

// The same for the least sum of weights. An arc may be negative, but no cycle is.
template <Machine M>
void bellman_ford(M& m, const Array<M, Int>& offsets, const Array<M, Int>& heads,
                  const Array<M, Int>& weights, Array<M, Int>& distance) {
  const Index n = distance.size();
  m.foreach(n, [&](Index v) { distance[v] = v == 0 ? 0 : infinity; });
  Array<M, Int> offer(m, "offer", n, infinity);
  Array<M, Int> changed(m, "changed", 1);
  do {
    changed[0] = 0;
    m.foreach(n, [&](Index u) {
      const Int here = distance[u];
      if (here == infinity) return;
      const Int first = offsets[u];
      m.foreach(offsets[u + 1] - first,
                [&](Index j) { offer[heads[first + j]].write_min(here + weights[first + j]); });
    });
    m.foreach(n, [&](Index v) {
      const Int least = offer[v];
      if (least >= distance[v]) return;
      distance[v] = least;
      changed[0].write_common(1);
    });
  } while (changed[0] == 1);
}
