// The maximum of each prefix, by doubling. CREW; work O(n log n), depth O(log n).
#pragma once

#include <pram/algorithms/primitives/sequence.hpp>

template <pram::Machine M>
pram::Array<M, pram::Int> running_max(M& m, const pram::Array<M, pram::Int>& numbers) {
  auto best = pram::copy_of(m, "best", numbers);
  for (const pram::Index gap : m.doubling(best.size())) {
    m.step(best.size() - gap,
           [&](pram::Index i) { best[i + gap] = pram::greater(best[i], best[i + gap]); });
  }
  return best;
}
