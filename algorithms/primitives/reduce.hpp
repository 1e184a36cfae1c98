// Reduction by a balanced tree. EREW; work O(n), depth O(log n).
#pragma once

#include <pram/algorithms/primitives/sequence.hpp>

namespace pram {
namespace detail {

// The values first, ..., first + count - 1.
struct Run {
  Index first;
  Index count;
};

// Block b of n values.
template <Machine M>
PRAM_INLINE Run block_at(Index b, Index block, Index n) {
  block = block_in_loops<M>(block);
  return {b * block, lesser(block, n - b * block)};
}

template <KernelInput S, class Op>
PRAM_INLINE ValueOf<S> fold(const S& input, Run run, const Op& op) {
  auto place = place_for_run(input);
  ValueOf<S> total = value_in_run(input, place, run.first);
  for (Index i = 1; i < run.count; ++i) {
    total = op(total, value_in_run(input, place, run.first + i));
  }
  return total;
}

template <Machine M, KernelInput S, class Op>
PRAM_INLINE Array<M, ValueOf<S>> block_totals(M& m, const S& values, Index block, const Op& op) {
  const Index n = values.size();
  Array<M, ValueOf<S>> totals(m, "totals", ceil_div(n, block_in_loops<M>(block)));
  m.foreach(totals.size(),
            [values, &op, block, n, out = totals.slice()](Index b)
                PRAM_INLINE_LAMBDA { out[b] = fold(values, block_at<M>(b, block, n), op); });
  return totals;
}

// Totals each block, and then the totals in the same way.
template <Machine M, Sequence S, class Op>
PRAM_COMPILE_ONCE ValueOf<S> reduce_by_tree(M& m, TreeArgument<M, S> values, Index block,
                                            TreeArgument<M, Op> combine) {
  Kernel<M> kernel(values.size());
  const auto& op = kernel.charging(combine);
  auto totals = block_totals(m, input_of(kernel, values), block, op);
  while (totals.size() > block) totals = block_totals(m, std::as_const(totals).slice(), block, op);
  return fold(totals, block_at<M>(0, block, totals.size()), op);
}

}  // namespace detail

// values[0] op ... op values[n - 1], or `identity` when there are none.
template <Machine M, Sequence S, Combiner<ValueOf<S>> Op>
PRAM_INLINE ValueOf<S> reduce(M& m, const S& values, const ValueOf<S>& identity, const Op& op,
                              Site site = Site::here()) {
  const detail::KernelCall<M, ValueOf<S>> call(m, "reduce", values.size(), site);
  const Index n = values.size();
  if (n == 0) return identity;
  const Index block = detail::leaf_size<M, ValueOf<S>>(n);
  if (n > block) {
    using View = decltype(detail::view_of(values));
    return detail::reduce_by_tree<M, std::remove_cvref_t<View>, Op>(m, detail::view_of(values),
                                                                    block, op);
  }
  detail::Kernel<M> kernel(n);
  return detail::fold(detail::input_of(kernel, values), {0, n}, kernel.charging(op));
}

// For how many i below n test(i) holds. It is asked once for each.
template <Machine M, std::predicate<Index> Test>
Index count_of(M& m, Index n, const Test& test, Site site = Site::here()) {
  const detail::KernelCall<M> call(m, "count among", n, site);
  return reduce(m, delayed(n, [&](Index i) -> Index { return test(i) ? 1 : 0; }), 0, plus);
}

template <Machine M, std::predicate<Index> Test>
bool any_of(M& m, Index n, const Test& test, Site site = Site::here()) {
  const detail::KernelCall<M> call(m, "any of", n, site);
  return count_of(m, n, test) > 0;
}

// The largest of the n non-negative numbers value(i), or 0 when there are none.
template <Machine M, LoopBody Value>
Index largest(M& m, Index n, const Value& value, Site site = Site::here()) {
  const detail::KernelCall<M, Index> call(m, "largest of", n, site);
  return reduce(m, delayed(n, value), 0, [](Index a, Index b) { return greater(a, b); });
}

namespace elements {

// The first of the least elements, or `none` when there are no elements.
template <Machine M, Sequence S, Order<ValueOf<S>> Less = Ascending>
PRAM_INLINE ValueOf<S> least(M& m, const S& values, const ValueOf<S>& none, const Less& less = {},
                             Site site = Site::here()) {
  const detail::KernelCall<M, ValueOf<S>> call(m, "least of", values.size(), site);
  return reduce(m, values, none, [&](const ValueOf<S>& a, const ValueOf<S>& b) {
    return detail::without_branch(less(b, a), b, a);
  });
}

// Whether some element passes the test, which is asked once for each.
template <Machine M, Sequence S, detail::ElementFunction<S> Test>
bool any(M& m, const S& values, const Test& test, Site site = Site::here()) {
  const detail::KernelCall<M, ValueOf<S>> call(m, "any of", values.size(), site);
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
