// Lab 8. The task is in brent.md; `pram lab check` grades this file.
#pragma once

#include <pram/algorithms/primitives/scan.hpp>
#include <pram/sim/dsl.hpp>

using namespace pram;

// Operation i of a trace can run at step level[i]; the levels ascend from 0 and skip none. Gives
// each operation its time and its processor below p, level by level, and returns the time that all
// take.
template <Machine M>
Int schedule(M& m, const Array<M, Int>& level, Int p, Array<M, Int>& time,
             Array<M, Int>& processor) {
  const Index n = level.size();

  // Your turn: this uses one processor only, and so takes time n.
  m.foreach(n, [&](Index i) {
    time[i] = i;
    processor[i] = 0;
  });
  return n;
}
