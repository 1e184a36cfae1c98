// Lab 8: a reference solution.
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
  const Index depth = level[n - 1] + 1;
  Array<M, Int> first(m, "first", depth + 1);
  first[depth] = n;
  m.foreach(n, [&](Index i) {
    if (i == 0 || level[i - 1] != level[i]) first[level[i]] = i;
  });
  Array<M, Int> steps(m, "steps", depth);
  m.foreach(depth, [&](Index l) { steps[l] = ceil_div(first[l + 1] - first[l], p); });
  const Array<M, Int> start = offsets_of(m, steps);
  m.foreach(n, [&](Index i) {
    const Int l = level[i];
    const Int k = i - first[l];
    time[i] = start[l] + k / p;
    processor[i] = k % p;
  });
  return start[depth];
}
