// Lab 1. The task is in sum.md; `pram lab check` grades this file.
#pragma once

#include <pram/sim/dsl.hpp>

using namespace pram;

// Returns a[0] + ... + a[n - 1], for n >= 1.
template <Machine M>
Int sum(M& m, const Array<M, Int>& a) {
  const Index n = a.size();

  // `a` is read-only, so this makes a copy to work in. All n iterations run at the same time.
  Array<M, Int> partial(m, "partial", n);
  m.foreach(n, [&](Index i) { partial[i] = a[i]; });

  // Your turn: add up pairs, round after round, until partial[0] holds the sum.

  return partial[0];
}
