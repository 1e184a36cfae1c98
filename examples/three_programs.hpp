// Three very different programs in the DSL. docs/dsl.md walks through them.
#pragma once

#include <pram/algorithms/graph/graph.hpp>
#include <pram/algorithms/primitives/merge.hpp>

namespace example {

using pram::Array;
using pram::Index;
using pram::Int;

// Inclusive prefix sums by doubling. CREW; work O(n log n), depth O(log n).
template <pram::Machine M>
void prefix_sums(M& m, Array<M, Int>& a) {
  for (const Index gap : m.doubling(a.size())) {
    m.step(a.size() - gap, [&](Index i) { a[i + gap] = a[i] + a[i + gap]; });
  }
}

inline constexpr Int infinity = Int{1} << 60;

// Bellman-Ford in n - 1 rounds. CRCW-combining; work O(n (n + m)), depth O(n).
template <pram::Machine M>
Array<M, Int> distances(M& m, const pram::Graph<M, Int>& graph, Index source) {
  const Index n = graph.vertex_count();
  Array<M, Int> distance(m, "distance", n, infinity);
  distance[source] = 0;
  for (Index round = 1; round < n; ++round) {
    const Array<M, Int> before = pram::copy_of(m, "before", distance);
    m.foreach(n, [&](Index u) {
      const Int to_u = before[u];
      if (to_u == infinity) return;
      pram::for_each(m, graph.out(u),
                     [&](pram::Arc<Int> arc) { distance[arc.head].write_min(to_u + arc.weight); });
    });
  }
  return distance;
}

// Merge sort. CREW; work O(n log n), depth O(log² n).
template <pram::Machine M>
Array<M, Int> merge_sort(M& m, pram::Slice<M, Int> a) {
  const Index n = a.size();
  if (n <= 1) return pram::copy_of(m, "sorted", a);
  const auto [left, right] = m.fork([&] { return merge_sort(m, a.slice(0, n / 2)); },
                                    [&] { return merge_sort(m, a.slice(n / 2, n)); });
  return pram::merge(m, left, right, pram::ascending);
}

}  // namespace example
