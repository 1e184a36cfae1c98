// Stable merge sort. CREW; work O(n log n), depth O(log² n).
#pragma once

#include <pram/algorithms/primitives/merge.hpp>

namespace pram {
namespace detail {

// `out` may be `in` itself.
template <Machine M, class T, class Less>
PRAM_COMPILE_ONCE void insertion_sort(const Slice<M, T>& in, const Slice<M, T>& out,
                                      const Less& less) {
  for (Index i = 0; i < in.size(); ++i) {
    const T value = in[i];
    Index hole = i;
    for (; hole > 0; --hole) {
      const T before = out[hole - 1];
      if (!less(value, before)) break;
      out[hole] = before;
    }
    out[hole] = value;
  }
}

// Sorts `in` into `out`, using `spare`. One of those two is `in` itself; they swap at each level.
template <Machine M, class T, class Less>
void merge_sort(M& m, const Slice<M, T>& in, const Slice<M, T>& out, const Slice<M, T>& spare,
                Index block, const Less& less) {
  const Index n = in.size();
  if (n <= lesser(block, 8)) return insertion_sort(in, out, less);
  const auto sort_part = [&](Index begin, Index end) {
    merge_sort(m, in.slice(begin, end), spare.slice(begin, end), out.slice(begin, end), block,
               less);
  };
  m.fork([&] { sort_part(0, n / 2); }, [&] { sort_part(n / 2, n); });
  merge_in_blocks<M, T>(m, {spare.slice(0, n / 2), spare.slice(n / 2, n), out.slice(0, n)}, block,
                        less);
}

}  // namespace detail

template <Machine M, CellValue T, Order<T> Less>
void sort(M& m, Slice<M, T> values, const Less& less, Site site = Site::here()) {
  const detail::KernelCall<M, T> call(m, "sort", values.size(), site);
  const Index n = values.size();
  detail::Kernel<M> kernel(n);
  const Index block = detail::sequential_block<M>(n, 2);
  if (n <= block) return detail::insertion_sort(values, values, kernel.charging(less));
  Array<M, T> spare(m, "spare", n);
  detail::merge_sort(m, values, values, spare.slice(), block, kernel.charging(less));
}

template <Machine M, Sequence S, Order<ValueOf<S>> Less>
Array<M, ValueOf<S>> sorted(M& m, const S& values, const Less& less, Site site = Site::here()) {
  const detail::KernelCall<M, ValueOf<S>> call(m, "sort", values.size(), site);
  Array<M, ValueOf<S>> copy = copy_of(m, "sorted", values);
  sort(m, copy.slice(), less);
  return copy;
}

}  // namespace pram
