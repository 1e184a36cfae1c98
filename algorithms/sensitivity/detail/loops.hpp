// The loops and reductions of the oracles, each compiled once for all its uses.
#pragma once

#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/sensitivity/perturbation.hpp>

namespace pram::detail::dso {

// An argument that a lambda converts to, and that takes no part in deduction.
template <class Signature>
using Callback = std::type_identity_t<FunctionRef<Signature>>;

template <IntegerWeight W>
PRAM_INLINE Distance<W> joined(const Distance<W>& first, const Distance<W>& second) {
  return first.finite() && second.finite() ? (first.weight() + second).tidied() : Distance<W>();
}

template <IntegerWeight W>
PRAM_INLINE Distance<W> shorter(Distance<W> a, const Distance<W>& b) {
  if (b < a) a = b;
  return a;
}

// Infinite when there are no values.
template <IntegerWeight W, Machine M>
PRAM_COMPILE_ONCE Distance<W> least(M& m, Index count, Callback<Distance<W>(Index)> value) {
  return elements::least(m, delayed(count, value), Distance<W>());
}

// Of non-negative values; 0 when there are none.
template <Machine M>
PRAM_COMPILE_ONCE Index most(M& m, Index count, Callback<Index(Index)> value) {
  return largest(m, count, value);
}

// A foreach whose iterations are heavy enough to hide an indirect call.
template <Machine M>
PRAM_COMPILE_ONCE void for_all(M& m, Index count, Callback<void(Index)> body,
                               Site site = Site::here()) {
  m.foreach(count, body, site);
}

// The same for tabulate.
template <CellValue T, Machine M>
PRAM_COMPILE_ONCE Array<M, T> table_of(M& m, const char* name, Index size, Callback<T(Index)> value,
                                       Site site = Site::here()) {
  return tabulate(m, name, size, value, site);
}

// The same for offsets_of and positions_where.
template <Machine M>
PRAM_COMPILE_ONCE Array<M, Index> offsets_for(M& m, Index count, Callback<Index(Index)> size) {
  return offsets_of(m, delayed(count, size));
}

template <Machine M>
PRAM_COMPILE_ONCE Array<M, Index> those_where(M& m, Index count, Callback<bool(Index)> keep) {
  return positions_where(m, count, keep);
}

}  // namespace pram::detail::dso
