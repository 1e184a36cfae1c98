// Lab 4: a reference solution.
#pragma once

#include <pram/sim/dsl.hpp>

using namespace pram;

// The largest of n >= 1 values, in constant depth under CRCW-common.
template <Machine M>
Int maximum_crcw(M& m, const Array<M, Int>& a) {
  const Index n = a.size();
  Array<M, Int> beaten(m, "beaten", n, 0);
  m.foreach(n * n, [&](Index pair) {
    const Index i = pair / n;
    if (a[i] < a[pair % n]) beaten[i].write_common(1);
  });
  // All that are unbeaten are equal, so they agree.
  Array<M, Int> best(m, "best", 1);
  m.foreach(n, [&](Index i) {
    if (beaten[i] == 0) best[0].write_common(a[i]);
  });
  return best[0];
}

// The same, with linear work under CREW.
template <Machine M>
Int maximum_crew(M& m, const Array<M, Int>& a) {
  const auto winner = [&](const auto& self, Index begin, Index end) -> Int {
    if (end - begin == 1) return a[begin];
    const Index middle = (begin + end) / 2;
    const auto [left, right] =
        m.fork([&] { return self(self, begin, middle); }, [&] { return self(self, middle, end); });
    return left < right ? right : left;
  };
  return winner(winner, 0, a.size());
}
