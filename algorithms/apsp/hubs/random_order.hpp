// A hitting set from a random order of the vertices: each set gives its first member.
//
// That is what comes of drawing one vertex after another, and keeping it if it hits a set that is
// still open. So every set is hit, and chance decides only the size: for k sets of h among n
// vertices, at most (n / h)(1 + ln k) + 1 in expectation, and about 2n / h for the stretches of one
// path. CRCW-common; work O(k h + n), depth O(log h).
#pragma once

#include <pram/algorithms/primitives/reduce.hpp>

namespace pram::detail {

// A key for each vertex, below n². They all differ, since key mod n is the vertex.
template <Machine M>
Array<M, Index> random_order(M& m, Index n) {
  return tabulate(m, "random order", n, [&](Index v) { return m.random(n) * n + v; });
}

// The arguments are those of hitting_set.
template <Machine M>
void hit_in_random_order(M& m, const Array<M, Index>& sets, Index set_size, Slice<M, bool> chosen) {
  const Index n = chosen.size();
  const Array<M, Index> order = random_order(m, n);
  m.foreach(sets.size() / set_size, [&](Index i) {
    const auto members = sets.slice(i * set_size, (i + 1) * set_size);
    const Index first = least(m, mapped(members, [&](Index v) -> Index { return order[v]; }), 0);
    chosen[first % n].write_common(true);
  });
}

}  // namespace pram::detail
