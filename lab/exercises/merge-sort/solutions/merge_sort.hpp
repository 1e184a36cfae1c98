// Lab 7: a reference solution.
#pragma once

#include <pram/algorithms/primitives/search.hpp>
#include <pram/sim/dsl.hpp>

using namespace pram;

// Merges the sorted a and b, either of which may be empty, into out.
template <Machine M>
void merge_sorted(M& m, Slice<M, Int> a, Slice<M, Int> b, Slice<M, Int> out) {
  const Index n = out.size();
  const Index block = ceil_log2(n) + 1;
  m.foreach(ceil_div(n, block), [&](Index piece) {
    const Index begin = piece * block;
    // How many of the first `begin` outputs come from a.
    Index i = partition_point(greater(0, begin - b.size()), lesser(begin, a.size()),
                              [&](Index taken) { return a[taken] <= b[begin - taken - 1]; });
    Index j = begin - i;
    for (Index k = begin; k < lesser(n, begin + block); ++k) {
      const bool from_a = j == b.size() || (i < a.size() && a[i] <= b[j]);
      out[k] = from_a ? a[i++].read() : b[j++].read();
    }
  });
}

// Sorts a in ascending order.
template <Machine M>
void merge_sort(M& m, Slice<M, Int> a) {
  const Index n = a.size();
  if (n <= 1) return;
  const Slice<M, Int> left = a.slice(0, n / 2);
  const Slice<M, Int> right = a.slice(n / 2, n);
  m.fork([&] { merge_sort(m, left); }, [&] { merge_sort(m, right); });
  Array<M, Int> merged(m, "merged", n);
  merge_sorted(m, left, right, merged.slice());
  m.foreach(n, [&](Index i) { a[i] = merged[i]; });
}
