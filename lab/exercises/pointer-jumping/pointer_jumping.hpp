// Lab 6. The task is in pointer_jumping.md; `pram lab check` grades this file.
#pragma once

#include <pram/sim/dsl.hpp>

using namespace pram;

// In a forest whose roots are their own parents, sets depth[v] to the number of edges from v up to
// its root.
template <Machine M>
void find_depths(M& m, const Array<M, Int>& parent, Array<M, Int>& depth) {
  const Index n = parent.size();

  // up[v] is a vertex above v, or its root, and depth[v] is how far above.
  Array<M, Int> up(m, "up", n);
  m.foreach(n, [&](Index v) {
    const Int above = parent[v];
    up[v] = above;
    depth[v] = above == v ? 0 : 1;
  });

  // Your turn: keep that true while every up[v] jumps to its root.
}
