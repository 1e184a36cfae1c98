// Lab 1: a reference solution.
#pragma once

#include <pram/sim/dsl.hpp>

using namespace pram;

// Returns a[0] + ... + a[n - 1], for n >= 1.
template <Machine M>
Int sum(M& m, const Array<M, Int>& a) {
  const Index n = a.size();
  Array<M, Int> partial(m, "partial", n);
  m.foreach(n, [&](Index i) { partial[i] = a[i]; });
  for (Index gap = 1; gap < n; gap *= 2) {
    m.foreach(ceil_div(n - gap, 2 * gap), [&](Index pair) {
      const Index i = 2 * gap * pair;
      partial[i] = partial[i] + partial[i + gap];
    });
  }
  return partial[0];
}
