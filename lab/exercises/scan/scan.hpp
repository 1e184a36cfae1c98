// Lab 2. The task is in scan.md; `pram lab check` grades this file.
#pragma once

#include <pram/sim/dsl.hpp>

using namespace pram;

// Sets sums[i] to a[0] + ... + a[i], for n >= 1.
template <Machine M>
void prefix_sums(M& m, const Array<M, Int>& a, Array<M, Int>& sums) {
  const Index n = a.size();
  if (n == 1) {
    sums[0] = a[0];
    return;
  }

  // Your turn: add up pairs, scan their totals, and fill in `sums` from the result.
}
