// Prefix sums by an up-sweep and a down-sweep (Blelloch, "Prefix Sums and Their Applications").
// EREW; work O(n), depth O(log n).
#pragma once

#include <pram/algorithms/primitives/reduce.hpp>

namespace pram {
namespace detail {

template <KernelInput S, class Op, Machine M>
PRAM_INLINE void scan_block(const S& input, Run run, ValueOf<S> total, const Op& op,
                            const Slice<M, ValueOf<S>>& out) {
  auto place = place_for_run(input);
  Index j = 0;
  do {
    total = op(total, value_in_run(input, place, run.first + j));
    out[run.first + j] = total;
  } while (++j < run.count);
}

// Totals each block, scans the totals in pairs, and expands them again.
template <Machine M, KernelInput S, class Op>
void scan_in_blocks(M& m, const S& values, Index block, const ValueOf<S>& identity, const Op& op,
                    Slice<M, ValueOf<S>> out) {
  const Index n = values.size();
  if (n == 0) return;
  if (n <= block) return scan_block(values, {0, n}, identity, op, out);
  Array<M, ValueOf<S>> totals = block_totals(m, values, block, op);
  scan_in_blocks(m, std::as_const(totals).slice(), 2, identity, op, totals.slice());
  m.foreach(totals.size(), [=, &op, ends = totals.slice()](Index b) {
    const ValueOf<S> before = b == 0 ? identity : ends[b - 1].read();
    scan_block(values, block_at<M>(b, block, n), before, op, out);
  });
}

}  // namespace detail

// out[i] = values[0] op ... op values[i]. `out` may be `values` itself.
template <Machine M, Sequence S, Combiner<ValueOf<S>> Op>
void scan(M& m, const S& values, const ValueOf<S>& identity, const Op& op, Slice<M, ValueOf<S>> out,
          Site site = Site::here()) {
  const detail::KernelCall<M, ValueOf<S>> call(m, "scan", values.size(), site);
  detail::Kernel<M> kernel(values.size());
  detail::scan_in_blocks(m, detail::input_of(kernel, values),
                         detail::leaf_size<M, ValueOf<S>>(values.size()), identity,
                         kernel.charging(op), out);
}

namespace detail {

// The scan that most algorithms need, under one name so that it is compiled once.
template <Machine M>
void add_up(M& m, Slice<M, Index> numbers, Site site = Site::here()) {
  scan(m, numbers, 0, plus, numbers, site);
}

}  // namespace detail

// Where pieces of these sizes begin when laid end to end, and then their total: n + 1 numbers.
template <Machine M, Sequence S>
  requires std::integral<ValueOf<S>>
Array<M, Index> offsets_of(M& m, const S& sizes, Site site = Site::here()) {
  const detail::KernelCall<M, ValueOf<S>> call(m, "scan", sizes.size(), site);
  Array<M, Index> offsets = tabulate(m, "offsets", sizes.size() + 1, [&](Index i) -> Index {
    return i == 0 ? 0 : static_cast<ValueOf<S>>(sizes[i - 1]);
  });
  detail::add_up(m, offsets.slice(1, offsets.size()));
  return offsets;
}

}  // namespace pram
