// Goldberg's scaling algorithm in parallel (Cao, Fineman and Russell, "Parallel Shortest Paths with
// Negative Edge Weights", Theorem 17), for integer weights of at least -N. Always correct.
// CRCW-combining. With the paper's subroutines, work is Õ(m √n log N) and span
// n^(5/4 + o(1)) log N.
#pragma once

#include <pram/algorithms/goldberg/detail/improvement.hpp>
#include <pram/algorithms/goldberg/detail/story.hpp>
#include <pram/algorithms/sssp/parallel_dijkstra.hpp>

namespace pram {
namespace detail::goldberg {

// Algorithm 4: adds to `price` what makes the weights, all at least -1, non-negative. Returns a
// negative cycle, or nothing.
template <Machine M, CellValue W>
Array<M, Vertex> reweight_by_one(M& m, ArcTable<M, W> graph, Array<M, W>& price,
                                 Shortcutting shortcutting) {
  Array<M, Vertex> cycle;
  Index rounds = 0;
  for (; cycle.empty() && !negative_vertices(m, price.size(), graph.arcs).empty(); ++rounds) {
    Improvement<M, W> found = m.phase("improve", [&] { return improve(m, graph, shortcutting); });
    cycle = std::move(found.negative_cycle);
    if (!cycle.empty()) continue;
    tell_round(m, graph, price, found.price);
    graph.arcs = reweighted(m, graph.arcs, found.price);
    m.foreach(price.size(), [&](Index v) { price[v] += found.price[v]; });
  }
  m.observe("rounds of a scale", rounds);
  return cycle;
}

// Section 5, bit scaling. Prices that are feasible for ⌈w / 2^(b+1)⌉, once doubled, leave ⌈w / 2^b⌉
// at least -1. Rounding up makes sure that a negative cycle of any scale is one of the input.
template <Machine M, WeightWord Word>
Improvement<M, Weight<M, Word>> feasible_prices(M& m, const ArcTable<M, Weight<M, Word>>& graph,
                                                Shortcutting shortcutting) {
  using W = Weight<M, Word>;
  const Index scales = largest(m, graph.arcs.size(), [&](Index i) -> Index {
    const W weight = graph.arcs[i]->weight;
    return weight < W{} ? bit_length(-weight.word()) : 0;
  });
  m.observe("scales", scales);
  Array<M, W> price(m, "price", graph.vertex_count(), W{});
  const Index magnitude = Index{1} << lesser(scales, 62);  // N, as far as an Index holds it
  for (const Index turn : m.log_turns(magnitude)) {
    if (turn == scales) break;
    const Index b = scales - 1 - turn;
    m.foreach(price.size(), [&](Index v) { price[v] += price[v]; });
    const auto rounded = tabulate(m, "rounded", graph.arcs, [&](WholeArc<W> arc) {
      arc.weight = W(-(-arc.weight.word() >> b));
      return arc;
    });
    tell_scale(m, graph, rounded, price, b);
    Array<M, Vertex> cycle = reweight_by_one<M, W>(
        m, {graph.offsets, reweighted(m, rounded, price)}, price, shortcutting);
    if (!cycle.empty()) return {.negative_cycle = std::move(cycle)};
  }
  return {.price = std::move(price)};
}

}  // namespace detail::goldberg

// A negative cycle is simple, and is reported only if the source reaches it. Word must hold 8n
// times the largest magnitude of a weight.
template <Machine M, WeightWord Word>
ShortestPaths<M, Weight<M, Word>> goldberg(M& m, const Graph<M, Weight<M, Word>>& graph,
                                           Vertex source,
                                           Shortcutting shortcutting = Shortcutting::on) {
  namespace steps = detail::goldberg;
  using W = Weight<M, Word>;
  Graph<M, W> part = m.phase(
      "restrict", [&] { return steps::reachable_part(m, graph, source, shortcutting).graph; });
  const steps::ArcTable<M, W> table{&part.offsets, whole_arcs(m, part)};
  const StoryStandIn shown(m, graph, part.offsets);
  steps::tell_input(m, table);
  steps::Improvement<M, W> found = steps::feasible_prices(m, table, shortcutting);
  if (!found.negative_cycle.empty()) {
    steps::tell_cycle(m, graph, found.negative_cycle);
    return {.negative_cycle = std::move(found.negative_cycle)};
  }

  const Array<M, W>& price = found.price;
  const Array<M, WholeArc<W>> feasible = steps::reweighted(m, table.arcs, price);
  for_each(m, feasible, [&](const WholeArc<W>& arc, Index i) {
    part.arcs[i] = {arc.head, arc.weight};
  });
  ShortestPaths<M, W> paths =
      m.phase("dijkstra", [&] { return parallel_dijkstra(m, part, source); });
  const W at_source = price[source];
  m.foreach(price.size(), [&](Index v) {
    TreeNode<W> node = paths.tree[v];
    if (node.reached()) node.distance = node.distance + price[v] - at_source;
    paths.tree[v] = node;
  });
  steps::tell_distances(m, graph, paths.tree);
  return paths;
}

}  // namespace pram
