// Theorem 1.2 of Karczmarz, Nadara and Sokołowski, "Strongly Polynomial Parallel Work-Depth
// Tradeoffs for Directed SSSP": once all degrees are constant, near-lists confine each discovery
// step to a small subgraph.
// Non-negative weights, of which W{} is zero. CRCW-combining. With N = n + m, work is
// Õ(N (N/p + l p) t³ + N²/l) and depth Õ(N/t + N/l).
#pragma once

#include <pram/algorithms/tradeoffs/detail/phase.hpp>
#include <pram/algorithms/tradeoffs/detail/split_vertices.hpp>
#include <pram/algorithms/tradeoffs/tradeoff_parameters.hpp>

namespace pram {

template <Machine M, CellValue W, WeightDomain D = Sums<W>>
ShortestPaths<M, typename D::Path> tradeoff_sparse(M& m, const Graph<M, W>& graph, Vertex source,
                                                   Tradeoff parameters, const D& domain = {}) {
  using Split = detail::SplitGraph<M, W>;
  const Split split = m.phase("split", [&] { return Split(m, graph); });
  const Index n = split.graph().vertex_count();
  const Tradeoff sizes = parameters.within(n);
  const Vertex start = split.main_copy(source);
  m.observe("split vertices", n);

  auto current = m.phase("set up", [&] {
    return detail::ContractedGraph<M, D>(m, domain, split.graph(), start,
                                         {sizes.t, detail::Writes::combining});
  });
  const auto only_the_source = tabulate(m, "is source", n, [&](Index v) { return v == start; });
  const auto preprocess = [&](const Array<M, Vertex>&, const Array<M, Vertex>& left) {
    current.freshen(left, Split::largest_degree);  // near-lists follow all arcs, not only E_t
    return m.phase("near lists", [&] {
      return domain.round([&] {
        return detail::near_lists(m, domain, current.rows(), left, only_the_source,
                                  {sizes.t, sizes.p});
      });
    });
  };
  const StoryStandIn shown(m, graph, current.rows(),
                           [&](Index copy) { return split.main_of(copy); });
  detail::discover_in_phases<M, D>(m, current, sizes.l, preprocess);
  return split.joined(current.shortest_paths());
}

}  // namespace pram
