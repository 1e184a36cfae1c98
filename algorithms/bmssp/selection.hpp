// Sequential selection in linear time (Blum, Floyd, Pratt, Rivest and Tarjan, "Time Bounds for
// Selection"), which Lemma 3.3 uses for its medians.
#pragma once

#include <pram/algorithms/primitives/sequence.hpp>

namespace pram::detail {

template <Machine M, CellValue T>
void swap_cells(Slice<M, T> values, Index i, Index j) {
  const T kept = values[i];
  values[i] = values[j];
  values[j] = kept;
}

template <Machine M, CellValue T, Order<T> Less>
void sort_by_insertion(Slice<M, T> values, const Less& less) {
  for (Index i = 1; i < values.size(); ++i) {
    const T value = values[i];
    Index hole = i;
    for (; hole > 0; --hole) {
      const T before = values[hole - 1];
      if (!less(value, before)) break;
      values[hole] = before;
    }
    values[hole] = value;
  }
}

// Returns the position of the pivot, with the smaller values before it and the others after.
template <Machine M, CellValue T, Order<T> Less>
Index partition_around(Slice<M, T> values, Index pivot_position, const Less& less) {
  const Index last = values.size() - 1;
  swap_cells(values, pivot_position, last);
  const T pivot = values[last];
  Index smaller = 0;
  for (Index i = 0; i < last; ++i) {
    if (less(values[i].read(), pivot)) swap_cells(values, i, smaller++);
  }
  swap_cells(values, smaller, last);
  return smaller;
}

// Rearranges distinct values so that the one of this rank has the smaller ones before it.
template <Machine M, CellValue T, Order<T> Less>
void partition_at_rank(Slice<M, T> values, Index rank, const Less& less) {
  constexpr Index group = 5;
  while (values.size() >= 2 * group) {
    const Index groups = values.size() / group;
    for (Index g = 0; g < groups; ++g) {
      sort_by_insertion(values.slice(g * group, (g + 1) * group), less);
      swap_cells(values, g, g * group + group / 2);
    }
    partition_at_rank(values.slice(0, groups), groups / 2, less);
    const Index pivot = partition_around(values, groups / 2, less);
    if (rank == pivot) return;
    if (rank < pivot) {
      values = values.slice(0, pivot);
    } else {
      values = values.slice(pivot + 1, values.size());
      rank -= pivot + 1;
    }
  }
  sort_by_insertion(values, less);
}

}  // namespace pram::detail
