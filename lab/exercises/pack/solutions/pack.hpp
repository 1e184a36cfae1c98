// Lab 5: a reference solution.
#pragma once

#include <pram/algorithms/primitives/scan.hpp>
#include <pram/sim/dsl.hpp>

using namespace pram;

// Returns, in their order, the values[i] for which keep[i] is 1. The other keep[i] are 0.
template <Machine M>
Array<M, Int> keep_flagged(M& m, const Array<M, Int>& values, const Array<M, Int>& keep) {
  const Index n = values.size();
  Array<M, Int> place(m, "place", n);
  scan(m, keep, 0, plus, place.slice());
  Array<M, Int> kept(m, "kept", place[n - 1]);
  m.foreach(n, [&](Index i) {
    if (keep[i] == 1) kept[place[i] - 1] = values[i];
  });
  return kept;
}
