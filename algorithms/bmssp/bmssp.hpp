// Theorem 1.1 of Duan, Mao, Mao, Shu and Yin, "Breaking the Sorting Barrier for Directed
// Single-Source Shortest Paths": divide and conquer on ranges of distance, in which a few
// Bellman-Ford steps thin out each frontier before it is partly sorted.
// Non-negative weights. EREW; work and depth O(n + m log^(2/3) m) with the paper's k and t.
// Its sums stay within (n + k) · the largest weight.
#pragma once

#include <pram/algorithms/bmssp/recursion.hpp>
#include <pram/algorithms/bmssp/story.hpp>

namespace pram {

template <Machine M, CellValue W, WeightDomain D = Sums<W>>
ShortestPaths<M, typename D::Path> bmssp(M& m, const Graph<M, W>& graph, Vertex source,
                                         const BmsspParameters& parameters = {},
                                         const D& domain = {}) {
  const auto shape = detail::recursion_shape(graph.arc_count(), parameters);
  m.observe("levels", shape.levels);
  const auto split = m.phase("split", [&] { return detail::constant_degree(m, graph, source); });
  detail::Estimates<M, D> estimates(m, domain, split);
  detail::BmsspStory<M, D> story{m, graph, estimates, shape};
  detail::BoundedSearch(m, estimates, shape, story).run();
  return m.phase("join", [&] { return detail::join_copies(m, estimates, graph.vertex_count()); });
}

}  // namespace pram
