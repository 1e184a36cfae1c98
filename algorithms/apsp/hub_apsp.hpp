// All-pairs shortest paths through a hierarchy of hub sets: Theorem 1 of Karczmarz and Sankowski,
// "A Deterministic Parallel APSP Algorithm and its Applications". Any weights.
// CRCW-common; work Õ(n m + (n / d)³), depth Õ(d). A negative cycle is detected within these
// bounds, and then named by Theorem 2, in depth Õ(k) for k arcs.
#pragma once

#include <pram/algorithms/apsp/hubs/distances.hpp>
#include <pram/algorithms/apsp/shortest_negative_cycle.hpp>
#include <pram/algorithms/sssp/shortest_paths.hpp>

namespace pram {

template <Machine M, CellValue Path>
struct ShortestPathTrees {
  Array<M, TreeNode<Path>> trees;  // v in the tree of u at u · n + v; empty if a cycle is negative
  Array<M, Vertex> negative_cycle;  // one with the fewest arcs
};

namespace detail {

// A parent is the tail of the best arc in. Lengths count hops, so the parents form no cycle.
template <Machine M, WeightDomain D>
Array<M, TreeNode<typename D::Path>> trees_of(M& m, Lengths<D> lengths,
                                              const Segments<M, Hop<typename D::Path>>& into,
                                              const Array<M, Length<typename D::Path>>& distances) {
  using Path = typename D::Path;
  const Index n = into.count();
  return tabulate(m, "trees", n * n, [&](Index pair) -> TreeNode<Path> {
    const Index v = pair % n;
    const Length<Path> distance = distances[pair];
    if (!distance.finite()) return {};
    if (v == pair / n) return {distance.weight, no_vertex};
    const auto offer = [&](Index i) -> Hop<Path> {
      const Hop<Path> arc = into.values[i];
      return {lengths.sum(distances[pair - v + arc.from], arc.length), arc.from};
    };
    const Index begin = into.offsets[v];
    return {distance.weight, best_offer(m, lengths, begin, into.offsets[v + 1], offer).from};
  });
}

}  // namespace detail

// Sums stay within 2 (d + 1) · n · the largest weight, for d ≤ n.
template <Machine M, CellValue W, WeightDomain D = Sums<W>>
ShortestPathTrees<M, typename D::Path> hub_apsp(M& m, const Graph<M, W>& graph, HubOptions options,
                                                const D& domain = {}) {
  options.d = greater(1, lesser(options.d, graph.vertex_count()));
  const Lengths<D> lengths{domain};
  const auto sparse = m.phase("set up", [&] { return detail::sparse_graph(m, graph, lengths); });
  const ArcStep<M, D> step(lengths, sparse.parts, sparse.arcs);
  const StoryStandIn shown(m, graph, sparse.parts.first);
  const auto distances =
      detail::all_distances<M, D>(m, {lengths, sparse.parts, step}, sparse.all_vertices, options);
  if (!distances) {
    return {.negative_cycle = m.phase("name the cycle", [&] {
      auto cycle = shortest_negative_cycle(m, graph, domain).vertices;
      detail::tell_named_cycle(m, graph, cycle);
      return cycle;
    })};
  }
  return {.trees = m.phase("parents", [&] {
    return domain.round([&] { return detail::trees_of(m, lengths, sparse.arcs.into, *distances); });
  })};
}

}  // namespace pram
