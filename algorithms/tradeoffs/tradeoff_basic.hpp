// Theorem 3.4 of Karczmarz, Nadara and Sokołowski, "Strongly Polynomial Parallel Work-Depth
// Tradeoffs for Directed SSSP": each step finds the t nearest vertices of every vertex, and
// contracts those of the source into it.
// Non-negative weights. CREW; work O(n² t log³ t + m log² m), depth O((n/t)(log³ t + log² m)).
#pragma once

#include <pram/algorithms/tradeoffs/detail/discovery.hpp>

namespace pram {

template <Machine M, CellValue W, WeightDomain D = Sums<W>>
ShortestPaths<M, typename D::Path> tradeoff_basic(M& m, const Graph<M, W>& graph, Vertex source,
                                                  Index t, const D& domain = {}) {
  if (t < 1) throw BadInput("t must be at least 1");
  const Index n = graph.vertex_count();
  auto current = m.phase("set up", [&] {
    return detail::ContractedGraph<M, D>(m, domain, graph, source, {.t = lesser(t, n)});
  });
  const StoryStandIn lists_shown(m, graph, current.local_numbers());
  auto remaining = detail::all_vertices(m, "remaining", n);
  Index steps = 0;
  for (; !current.exhausted(); ++steps) {
    const auto found = m.phase("discover", [&] { return current.nearest_to_source(remaining); });
    m.observe("found", found.size());
    detail::tell_basic_step(m, graph, current, found, steps);
    m.phase("contract", [&] {
      current.contract(found);
      remaining = current.still_there(remaining);
    });
  }
  m.observe("steps", steps);
  return current.shortest_paths();
}

}  // namespace pram
