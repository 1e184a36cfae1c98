// Grouping by stable sorting. CREW; work O(n log n), depth O(log² n).
#pragma once

#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/primitives/segments.hpp>
#include <pram/algorithms/primitives/sort.hpp>

namespace pram {
namespace detail {

template <class Key>
struct ByKey {
  Key key;

  template <class T>
  bool operator()(const T& a, const T& b) const {
    return key(a) < key(b);
  }
};

// `values` ascend by key. Segment i holds those with key i, for each i below `keys`.
template <Machine M, CellValue T, std::invocable<T> Key>
Segments<M, T> segments_by_key(M& m, Array<M, T> values, Index keys, const Key& key) {
  Array<M, Index> offsets = tabulate(m, "offsets", keys + 1, [&](Index wanted) {
    return partition_point(0, values.size(),
                           [&](Index i) { return key(values[i].read()) < wanted; });
  });
  return {std::move(offsets), std::move(values)};
}

}  // namespace detail

// One segment for each key that occurs, in ascending order of keys.
template <Machine M, Sequence S, std::invocable<ValueOf<S>> Key>
Segments<M, ValueOf<S>> group_by_key(M& m, const S& values, const Key& key,
                                     Site site = Site::here()) {
  const detail::KernelCall<M, ValueOf<S>> call(m, "group", values.size(), site);
  const detail::ByKey<Key> less{key};
  const Index n = values.size();
  Array<M, ValueOf<S>> all = sorted(m, values, less);
  Array<M, Index> offsets = positions_where(m, n + 1, [&](Index i) {
    return i == 0 || i == n || less(all[i - 1].read(), all[i].read());
  });
  return {std::move(offsets), std::move(all)};
}

// Segment i holds the values with key i, for each i below `keys`. Adds O(keys · log n) work.
template <Machine M, Sequence S, std::invocable<ValueOf<S>> Key>
Segments<M, ValueOf<S>> group_by_index(M& m, const S& values, Index keys, const Key& key,
                                       Site site = Site::here()) {
  const detail::KernelCall<M, ValueOf<S>> call(m, "sort", values.size(), site);
  return detail::segments_by_key(m, sorted(m, values, detail::ByKey<Key>{key}), keys, key);
}

// The values of a sorted sequence without repeats; of equal values the last stays. Work O(n).
template <Machine M, Sequence S, Order<ValueOf<S>> Less>
Array<M, ValueOf<S>> distinct(M& m, const S& values, const Less& less, Site site = Site::here()) {
  const detail::KernelCall<M, ValueOf<S>> call(m, "drop repeats among", values.size(), site);
  using T = ValueOf<S>;
  return pack(m, values, [&](Index i) {
    return i + 1 == values.size() || less(static_cast<T>(values[i]), static_cast<T>(values[i + 1]));
  });
}

}  // namespace pram
