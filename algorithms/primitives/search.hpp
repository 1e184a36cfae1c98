// Binary search. Sequential; work and depth O(log n) calls of the test.
#pragma once

#include <pram/algorithms/primitives/sequence.hpp>

namespace pram {
namespace detail {

template <std::predicate<Index> Before>
PRAM_INLINE Index bisect(Index begin, Index end, const Before& before) {
  while (begin < end) {
    const Index middle = begin + (end - begin) / 2;
    if (before(middle)) {
      begin = middle + 1;
    } else {
      end = middle;
    }
  }
  return begin;
}

}  // namespace detail

// The first i in [begin, end) that fails `before`, or `end`. `before` holds on a prefix.
template <std::predicate<Index> Before>
PRAM_INLINE Index partition_point(Index begin, Index end, const Before& before) {
  detail::KernelMeter kernel(1);
  const auto test = [&](Index i) -> bool { return before(i); };
  return detail::bisect(begin, end, [&](Index i) { return kernel.call(test, i); });
}

}  // namespace pram
