// Lab 3. The task is in race.md; `pram lab check` grades this file.
#pragma once

#include <pram/sim/dsl.hpp>

using namespace pram;

// Guest i sleeps here on the nights before and after day[i], which lies in 0, ..., n - 1. Sets
// guests[d] to the number of guests in the night after day d, and returns how many nights are
// empty.
template <Machine M>
Int count_guests(M& m, const Array<M, Int>& day, Array<M, Int>& guests) {
  const Index n = day.size();
  m.foreach(n, [&](Index d) { guests[d] = 0; });
  m.foreach(n, [&](Index i) { guests[day[i]] += 1; });
  m.foreach(n - 1, [&](Index d) { guests[d] = guests[d] + guests[d + 1]; });
  Int empty = 0;
  m.foreach(n, [&](Index d) {
    if (guests[d] == 0) empty += 1;
  });
  return empty;
}
