// Pointer jumping (Wyllie, "The Complexity of Parallel Computations").
// CREW; work O(n log n), depth O(log n). For lists, list_ranks needs only O(n) work.
#pragma once

#include <pram/algorithms/primitives/sequence.hpp>

namespace pram {

// In a forest whose roots are their own parents, makes parent[v] the root above v, and value[v] the
// product of the values from v up to that root. A root's value must be the identity.
template <Machine M, std::integral Node, CellValue T, Combiner<T> Op>
void jump_to_roots(M& m, Slice<M, Node> parent, Slice<M, T> value, const Op& op) {
  for ([[maybe_unused]] const Index reach : m.doubling(parent.size())) {
    m.step(parent.size(), [&](Index v) {
      const Node above = parent[v];
      value[v] = op(value[v].read(), value[above].read());
      parent[v] = parent[above];
    });
  }
}

}  // namespace pram
