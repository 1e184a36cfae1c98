// Lab 7. The task is in merge_sort.md; `pram lab check` grades this file.
#pragma once

#include <pram/algorithms/primitives/search.hpp>
#include <pram/sim/dsl.hpp>

using namespace pram;

// Merges the sorted a and b, either of which may be empty, into out.
template <Machine M>
void merge_sorted(M& m, Slice<M, Int> a, Slice<M, Int> b, Slice<M, Int> out) {
  // Your turn: this only puts b behind a.
  m.foreach(a.size(), [&](Index i) { out[i] = a[i]; });
  m.foreach(b.size(), [&](Index j) { out[a.size() + j] = b[j]; });
}

// Sorts a in ascending order.
template <Machine M>
void merge_sort(M& m, Slice<M, Int> a) {
  const Index n = a.size();
  if (n <= 1) return;

  // Your turn: sort a.slice(0, n / 2) and a.slice(n / 2, n) at the same time, and merge them.
}
