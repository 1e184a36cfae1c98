// Reduction by a balanced tree. EREW; work O(n), depth O(log n).
#pragma once

#include <pram/algorithms/primitives/sequence.hpp>

namespace pram {
namespace detail {

template <Sequence S, class Op>
PRAM_INLINE ValueOf<S> fold(const S& input, Index begin, Index end, const Op& op) {
  auto&& values = reader_of(input);
  ValueOf<S> total = values[begin];
  for (Index i = begin + 1; i < end; ++i) total = op(total, static_cast<ValueOf<S>>(values[i]));
  return total;
}

template <Machine M, Sequence S, class Op>
Array<M, ValueOf<S>> block_totals(M& m, const S& values, Index block, const Op& op) {
  const Index n = values.size();
  return tabulate(m, "totals", ceil_div(n, block),
                  [&](Index b) { return fold(values, b * block, lesser(n, (b + 1) * block), op); });
}

// Totals each block, and then the totals in the same way. The arguments are copies, so that a
// caller with only a few values keeps its own in registers.
template <Machine M, Sequence S, class Op>
PRAM_COMPILE_ONCE ValueOf<S> reduce_by_tree(M& m, S values, Index block, Op combine) {
  Kernel<M> kernel(values.size());
  const auto& op = kernel.charging(combine);
  auto totals = block_totals(m, input_of(kernel, values), block, op);
  while (totals.size() > block) totals = block_totals(m, std::as_const(totals).slice(), block, op);
  return fold(totals, 0, totals.size(), op);
}

}  // namespace detail

// values[0] op ... op values[n - 1], or `identity` when there are none.
template <Machine M, Sequence S, Combiner<ValueOf<S>> Op>
PRAM_INLINE ValueOf<S> reduce(M& m, const S& values, const ValueOf<S>& identity, const Op& op) {
  const Index n = values.size();
  if (n == 0) return identity;
  const Index block = detail::leaf_size<M, ValueOf<S>>(n);
  if (n > block) return detail::reduce_by_tree(m, detail::view_of(values), block, op);
  detail::Kernel<M> kernel(n);
  return detail::fold(detail::input_of(kernel, values), 0, n, kernel.charging(op));
}

// For how many i below n test(i) holds. It is asked once for each.
template <Machine M, std::predicate<Index> Test>
Index count_of(M& m, Index n, const Test& test) {
  return reduce(m, delayed(n, [&](Index i) -> Index { return test(i) ? 1 : 0; }), 0, plus);
}

template <Machine M, std::predicate<Index> Test>
bool any_of(M& m, Index n, const Test& test) {
  return count_of(m, n, test) > 0;
}

// The largest of the n non-negative numbers value(i), or 0 when there are none.
template <Machine M, LoopBody Value>
Index largest(M& m, Index n, const Value& value) {
  return reduce(m, delayed(n, value), 0, [](Index a, Index b) { return greater(a, b); });
}

namespace elements {

// The first of the least elements, or `none` when there are no elements.
template <Machine M, Sequence S, Order<ValueOf<S>> Less = Ascending>
PRAM_INLINE ValueOf<S> least(M& m, const S& values, const ValueOf<S>& none, const Less& less = {}) {
  return reduce(m, values, none, [&](ValueOf<S> a, const ValueOf<S>& b) {
    if (less(b, a)) a = b;
    return a;
  });
}

// Whether some element passes the test, which is asked once for each.
template <Machine M, Sequence S, detail::ElementFunction<S> Test>
bool any(M& m, const S& values, const Test& test, Site site = Site::here()) {
  return any_of(m, values.size(),
                [&](Index i) -> bool { return detail::with_element(values, i, test, site); });
}

template <Machine M, Sequence S>
  requires std::same_as<ValueOf<S>, bool>
bool any(M& m, const S& flags, Site site = Site::here()) {
  return any(
      m, flags, [](bool flag) { return flag; }, site);
}

}  // namespace elements

}  // namespace pram
