// Keeping some values of a sequence, in order. EREW; work O(n), depth O(log n).
#pragma once

#include <pram/algorithms/primitives/scan.hpp>

namespace pram {
namespace detail {

template <Machine M>
Array<M, Index> positions_of(M& m, const Array<M, bool>& flags, Site site = Site::here()) {
  const KernelCall<M, bool> call(m, "pack", flags.size(), site);
  const Index n = flags.size();
  const Kernel<M> kernel(n);
  const Index block = sequential_block<M>(n, 2);
  const auto ones = delayed(n, [&](Index i) -> Index { return flags[i] ? 1 : 0; });
  Array<M, Index> ends = block_totals(m, ones, block, plus);
  scan_in_blocks(m, std::as_const(ends).slice(), 2, 0, plus, ends.slice());
  Array<M, Index> positions(m, "positions", n == 0 ? 0 : ends[ends.size() - 1].read());
  m.foreach(ends.size(), [&](Index b) {
    Index next = b == 0 ? 0 : ends[b - 1].read();
    for (Index i = b * block; i < lesser(n, (b + 1) * block); ++i) {
      if (flags[i]) positions[next++] = i;
    }
  });
  return positions;
}

}  // namespace detail

// The i below n for which keep(i) holds, ascending. It is asked once for each.
template <Machine M, std::predicate<Index> Keep>
Array<M, Index> positions_where(M& m, Index n, const Keep& keep, Site site = Site::here()) {
  const detail::KernelCall<M, bool> call(m, "pack", n, site);
  return detail::positions_of(m, tabulate(m, "flags", n, [&](Index i) -> bool { return keep(i); }));
}

// The values at the positions i for which keep(i) holds.
template <Machine M, Sequence S, std::predicate<Index> Keep>
Array<M, ValueOf<S>> pack(M& m, const S& values, const Keep& keep, Site site = Site::here()) {
  const detail::KernelCall<M, ValueOf<S>> call(m, "filter", values.size(), site);
  const Array<M, Index> kept = positions_where(m, values.size(), keep);
  return tabulate(m, "packed", kept.size(), [&](Index i) -> ValueOf<S> { return values[kept[i]]; });
}

namespace elements {

// The elements that pass the test, in order.
template <Machine M, Sequence S, detail::ElementFunction<S> Keep>
Array<M, ValueOf<S>> filter(M& m, const S& values, const Keep& keep, Site site = Site::here()) {
  return pack(
      m, values, [&](Index i) -> bool { return detail::with_element(values, i, keep, site); },
      site);
}

}  // namespace elements

}  // namespace pram
