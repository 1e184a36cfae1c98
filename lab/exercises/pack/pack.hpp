// Lab 5. The task is in pack.md; `pram lab check` grades this file.
#pragma once

#include <pram/algorithms/primitives/scan.hpp>
#include <pram/sim/dsl.hpp>

using namespace pram;

// Returns, in their order, the values[i] for which keep[i] is 1. The other keep[i] are 0.
template <Machine M>
Array<M, Int> keep_flagged(M& m, const Array<M, Int>& values, const Array<M, Int>& keep) {
  // Your turn: find out how many values stay, and where each of them goes.
  Array<M, Int> kept(m, "kept", 0);
  return kept;
}
