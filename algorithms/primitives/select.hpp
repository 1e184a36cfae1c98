// Deterministic selection. CREW; work O(n), depth O(log³ n · log log n).
#pragma once

#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/primitives/sort.hpp>

namespace pram {
namespace detail {

// Sorts blocks and keeps every other value, with blocks that double each time (after Munro and
// Paterson, "Selection and Sorting with Limited Storage"). Level j moves a rank by about
// n / 2^(j+4), so the result has rank n/2 ± (n/8 + O(√n)), and the levels' work sums to O(n).
template <Machine M, class T, class Less>
T approximate_median(M& m, const Array<M, T>& values, const Less& less) {
  Array<M, T> sample = copy_of(m, "sample", values);
  for (Index block = 16; sample.size() > block; block *= 2) {
    m.foreach(ceil_div(sample.size(), block), [&](Index b) {
      sort(m, sample.slice(b * block, lesser(sample.size(), (b + 1) * block)), less);
    });
    sample =
        tabulate(m, "sample", sample.size() / 2, [&](Index i) -> T { return sample[2 * i + 1]; });
  }
  sort(m, sample.slice(), less);
  return sample[sample.size() / 2];
}

}  // namespace detail

// The value that sorting would put at position `rank`.
template <Machine M, Sequence S, Order<ValueOf<S>> Less>
ValueOf<S> select(M& m, const S& values, Index rank, const Less& order, Site site = Site::here()) {
  const detail::KernelCall<M, ValueOf<S>> call(m, "select from", values.size(), site);
  using T = ValueOf<S>;
  if (rank < 0 || rank >= values.size()) throw CheckFailed("select: the rank is out of range");
  const Index few_enough_to_sort = 16 + values.size() / (1 + ceil_log2(values.size()));
  Array<M, T> rest = copy_of(m, "candidates", values);
  detail::Kernel<M> kernel(rest.size());
  const auto& less = kernel.charging(order);
  while (rest.size() > few_enough_to_sort) {
    const T pivot = detail::approximate_median(m, rest, less);
    Array<M, T> side = filter(m, rest, [&](const T& value) { return less(value, pivot); });
    if (rank >= side.size()) {
      side = filter(m, rest, [&](const T& value) { return less(pivot, value); });
      rank -= rest.size() - side.size();
      if (rank < 0) return pivot;
    }
    rest = std::move(side);
  }
  sort(m, rest.slice(), less);
  return rest[rank];
}

// The first k values of the stable sorted order, or all if there are fewer. Work O(n + k log k).
template <Machine M, Sequence S, Order<ValueOf<S>> Less>
Array<M, ValueOf<S>> top_k(M& m, const S& values, Index k, const Less& less,
                           Site site = Site::here()) {
  const detail::KernelCall<M, ValueOf<S>> call(m, "smallest of", values.size(), site);
  using T = ValueOf<S>;
  if (k <= 0) return {};
  if (k >= values.size()) return sorted(m, values, less);
  const T last = select(m, values, k - 1, less);
  const auto below = filter(m, values, [&](const T& value) { return less(value, last); });
  const auto ties =
      filter(m, values, [&](const T& value) { return !less(value, last) && !less(last, value); });
  Array<M, T> top = tabulate(m, "top", k, [&](Index i) {
    return i < below.size() ? below[i].read() : ties[i - below.size()].read();
  });
  sort(m, top.slice(), less);
  return top;
}

}  // namespace pram
