// Lab 4. The task is in maximum.md; `pram lab check` grades this file.
#pragma once

#include <pram/sim/dsl.hpp>

using namespace pram;

// The largest of n >= 1 values, in constant depth under CRCW-common.
template <Machine M>
Int maximum_crcw(M& m, const Array<M, Int>& a) {
  // Your turn: compare all pairs at once.
  return a[0];
}

// The same, with linear work under CREW.
template <Machine M>
Int maximum_crew(M& m, const Array<M, Int>& a) {
  // Your turn: hold a knock-out tournament.
  return a[0];
}
