// Lab 2: a reference solution.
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
  Array<M, Int> pairs(m, "pairs", n / 2);
  m.foreach(n / 2, [&](Index p) { pairs[p] = a[2 * p] + a[2 * p + 1]; });
  Array<M, Int> pair_sums(m, "pair_sums", n / 2);
  prefix_sums(m, pairs, pair_sums);
  // Iteration p alone reads the sum of the first p pairs, and writes both cells that need it.
  m.foreach(n / 2 + 1, [&](Index p) {
    const Int before = p == 0 ? 0 : pair_sums[p - 1].read();
    if (p > 0) sums[2 * p - 1] = before;
    if (2 * p < n) sums[2 * p] = before + a[2 * p];
  });
}
