// Stable merging: each block of the output finds its start in both inputs by binary search.
// CREW; work O(n), depth O(log n).
#pragma once

#include <pram/algorithms/primitives/search.hpp>

namespace pram {
namespace detail {

template <Machine M, class T>
struct Merging {
  Slice<M, const T> a;
  Slice<M, const T> b;
  Slice<M, T> out;
};

template <Machine M, class T, class Less>
PRAM_COMPILE_ONCE void merge_block(const Merging<M, T>& merging, Index begin, Index end,
                                   const Less& less) {
  const auto a = merging.a;
  const auto b = merging.b;
  const auto out = merging.out;
  Index i = bisect(greater(0, begin - b.size()), lesser(begin, a.size()), [&](Index taken) {
    return !less(b[begin - taken - 1].read(), a[taken].read());
  });
  Index j = begin - i;
  Index k = begin;
  for (; k < end && i < a.size() && j < b.size(); ++k) {
    const T x = a[i];
    const T y = b[j];
    const bool from_b = less(y, x);
    out[k] = without_branch(from_b, y, x);
    i += static_cast<Index>(!from_b);
    j += static_cast<Index>(from_b);
  }
  for (; k < end; ++k) out[k] = i < a.size() ? a[i++].read() : b[j++].read();
}

// Blocks of log n values pay for their searches. An engine may ask for longer ones.
template <Machine M, class T, class Less>
void merge_in_blocks(M& m, const Merging<M, T>& merging, Index least_block, const Less& less) {
  const Index n = merging.out.size();
  const Index block = greater(least_block, ceil_log2(n));
  if (n <= block) return merge_block(merging, 0, n, less);
  m.foreach(ceil_div(n, block), [&](Index piece) {
    merge_block(merging, piece * block, lesser(n, (piece + 1) * block), less);
  });
}

}  // namespace detail

// Merges two sorted Arrays or Slices. Of equal values, those of `a` come first.
template <Machine M, Sequence A, Sequence B, Order<ValueOf<A>> Less>
Array<M, ValueOf<A>> merge(M& m, const A& a, const B& b, const Less& less,
                           Site site = Site::here()) {
  const detail::KernelCall<M, ValueOf<A>> call(m, "merge", a.size() + b.size(), site);
  Array<M, ValueOf<A>> out(m, "merged", a.size() + b.size());
  detail::Kernel<M> kernel(out.size());
  detail::merge_in_blocks<M, ValueOf<A>>(m, {detail::view_of(a), detail::view_of(b), out.slice()},
                                         detail::sequential_block<M>(out.size(), 2),
                                         kernel.charging(less));
  return out;
}

}  // namespace pram
