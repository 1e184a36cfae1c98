// Synchronous Bellman-Ford (Bellman, "On a Routing Problem"): in each round every vertex takes the
// best offer along its incoming arcs. Any weights. CREW. With h ≤ n rounds, work is
// O((n + m)(h + log m)) and depth O(h log n + log² m).
#pragma once

#include <pram/algorithms/graph/reverse.hpp>
#include <pram/algorithms/sssp/detail/announce.hpp>
#include <pram/algorithms/sssp/detail/parent_cycle.hpp>
#include <pram/algorithms/sssp/detail/story.hpp>

namespace pram {
namespace detail {

// One round: fills `next` from `tree`, and says whether any vertex improved.
template <Machine M, WeightDomain D, class Node = TreeNode<typename D::Path>>
bool bellman_ford_round(M& m, const D& domain,
                        const Segments<M, WholeArc<typename D::Arc>>& incoming,
                        const Array<M, Node>& tree, Array<M, Node>& next) {
  const auto beats = [&](const Node& a, const Node& b) {
    return a.reached() && (!b.reached() || std::is_lt(domain.compare(a.distance, b.distance)));
  };
  const auto improved = tabulate(m, "improved", tree, [&](const Node& old, Index v) {
    const auto offers = mapped(incoming[v], [&](auto arc) {
      const Node u = tree[arc.tail];
      return u.reached() ? Node{domain.extend(u.distance, arc.weight), arc.tail} : Node{};
    });
    const Node best = least(m, offers, Node{}, beats);
    const bool improves = beats(best, old);
    next[v] = improves ? best : old;
    return improves;
  });
  return any(m, improved);
}

}  // namespace detail

template <Machine M, CellValue W, WeightDomain D = Sums<W>>
ShortestPaths<M, typename D::Path> bellman_ford(M& m, const Graph<M, W>& graph, Vertex source,
                                                const D& domain = {}) {
  const Index n = graph.vertex_count();
  const auto incoming = m.phase("reverse", [&] { return incoming_arcs(m, graph); });
  Array<M, TreeNode<typename D::Path>> tree(m, "tree", n, {});
  Array<M, TreeNode<typename D::Path>> next(m, "tree", n);
  tree[source] = {domain.zero(), no_vertex};

  detail::tell_bellman_ford_round(m, graph, 0, tree, tree, {});
  detail::CycleWatch watch(n);
  for (Index rounds = 1;; ++rounds) {
    const bool improved = m.phase("relax", [&] {
      detail::announce_arcs_out_of_tree(m, domain, graph, tree);
      return domain.round(
          [&] { return detail::bellman_ford_round(m, domain, incoming, tree, next); });
    });
    std::swap(tree, next);
    Array<M, Vertex> cycle = improved ? watch.look(m, tree, rounds) : Array<M, Vertex>();
    detail::tell_bellman_ford_round(m, graph, rounds, next, tree, cycle);
    if (improved && cycle.empty()) continue;
    m.observe("rounds", rounds);
    if (improved) return {.negative_cycle = std::move(cycle)};
    return {.tree = std::move(tree)};
  }
}

}  // namespace pram
