// Lab 6: a reference solution.
#pragma once

#include <pram/sim/dsl.hpp>

using namespace pram;

// In a forest whose roots are their own parents, sets depth[v] to the number of edges from v up to
// its root.
template <Machine M>
void find_depths(M& m, const Array<M, Int>& parent, Array<M, Int>& depth) {
  const Index n = parent.size();
  Array<M, Int> up(m, "up", n);
  m.foreach(n, [&](Index v) {
    const Int above = parent[v];
    up[v] = above;
    depth[v] = above == v ? 0 : 1;
  });
  for (Index reach = 1; reach < n; reach *= 2) {
    m.step(n, [&](Index v) {
      const Int above = up[v];
      depth[v] = depth[v] + depth[above];
      up[v] = up[above];
    });
  }
}
