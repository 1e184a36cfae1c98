// Theorems 6.1 and 6.2 of Karczmarz, Nadara and Sokołowski, "Strongly Polynomial Parallel
// Work-Depth Tradeoffs for Directed SSSP": lexicographic bottleneck paths, and shortest paths where
// an arc weighs 2^w. A single-source algorithm runs unchanged on path weights that are shared
// trees. With tradeoff_dense: CRCW-combining; work Õ(m + n^(9/5) t^(21/5)), depth Õ(n/t).
#pragma once

#include <pram/algorithms/exotic/detail/tree_domain.hpp>
#include <pram/algorithms/sssp/shortest_paths.hpp>

namespace pram {

// Leaf number leaves[i] + k stands for weights[i] + k, up to the next such leaf.
template <Machine M>
struct LeafWeights {
  Array<M, Int128> weights;  // the arcs', ascending and once each
  Array<M, Index> leaves;
  Index height = 0;
};

template <Machine M>
struct ExoticPaths {
  Array<M, TreeNode<TreeId>> tree;  // by vertex
  Array<M, Subtrees> pairs;         // entry i has the identifier first_pair + i
  LeafWeights<M> legend;
};

namespace detail {

// The preprocessing before Lemma 6.3. For multisets only the weights' order matters. No sum has
// more than 2n powers of two, so no carry crosses a gap of log(2n + 1) digits, and wider ones are
// narrowed.
template <Machine M>
LeafWeights<M> leaves_for(M& m, const Graph<M, Int128>& graph, PathRule rule) {
  const Index gap = rule == PathRule::powers_of_two ? ceil_log2(2 * graph.vertex_count() + 1) : 1;
  const auto all = mapped(graph.arcs, [](const Arc<Int128>& arc) { return arc.weight; });
  Array<M, Int128> weights = distinct(m, sorted(m, all, ascending), ascending);
  Array<M, Index> leaves =
      offsets_of(m, delayed(weights.size(), [&](Index i) -> Index {
                   if (i + 1 == weights.size()) return gap;
                   const Int128 own = weights[i];
                   const Int128 next = weights[i + 1];
                   return own + gap < next ? gap : static_cast<Index>(next - own);
                 }));
  const Index height = ceil_log2(leaves[weights.size()]);
  leaves = copy_of(m, "leaves", leaves.slice(0, weights.size()));
  return {std::move(weights), std::move(leaves), height};
}

template <Machine M>
Graph<M, typename TreeDomain<M>::Arc> with_tree_weights(M& m, const Graph<M, Int128>& graph,
                                                        const LeafWeights<M>& legend,
                                                        SharedTrees<M>& trees) {
  const Array<M, TreeId> singles = single_leaves(m, trees, legend.leaves, legend.height);
  return {.offsets = copy_of(m, "offsets", graph.offsets),
          .arcs = tabulate(m, "arcs", graph.arcs, [&](const Arc<Int128>& arc) {
            const Index rank = partition_point(
                0, singles.size(), [&](Index r) { return legend.weights[r] < arc.weight; });
            return Arc<typename TreeDomain<M>::Arc>{
                arc.head, {static_cast<std::int32_t>(rank), singles[rank]}};
          })};
}

}  // namespace detail

// solve(graph, domain) passes both to dijkstra, parallel_dijkstra, bellman_ford, tradeoff_basic or
// tradeoff_dense.
template <Machine M, class Solve>
ExoticPaths<M> exotic_sssp(M& m, const Graph<M, Int128>& graph, PathRule rule, const Solve& solve) {
  detail::SharedTrees<M> trees(m, rule);
  detail::Dictionary<M> sums(m);
  LeafWeights<M> legend = m.phase("arc trees", [&] { return detail::leaves_for(m, graph, rule); });
  const auto on_trees =
      m.phase("arc trees", [&] { return detail::with_tree_weights(m, graph, legend, trees); });
  auto tree = solve(on_trees, detail::TreeDomain<M>(m, trees, sums, legend.height)).tree;
  m.observe("height", legend.height);
  m.observe("tree nodes", trees.node_count());
  m.observe("sums", sums.size());
  return {std::move(tree), copy_of(m, "tree nodes", trees.pairs()), std::move(legend)};
}

}  // namespace pram
