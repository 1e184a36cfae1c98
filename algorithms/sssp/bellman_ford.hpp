// Synchronous Bellman-Ford (Bellman, "On a Routing Problem"): in each round every vertex takes the
// best offer along its incoming arcs. Any weights. CREW. With h ≤ n rounds, work is
// O((n + m)(h + log m)) and depth O(h log n + log² m).
#pragma once

#include <pram/algorithms/graph/reverse.hpp>
#include <pram/algorithms/sssp/detail/announce.hpp>
#include <pram/algorithms/sssp/detail/parent_cycle.hpp>

namespace pram {
namespace detail {

// Fills `next` from `tree`, and says whether any vertex improved.
template <Machine M, WeightDomain D>
bool bellman_ford_round(M& m, const D& domain,
                        const Segments<M, WholeArc<typename D::Arc>>& incoming,
                        const Array<M, TreeNode<typename D::Path>>& tree,
                        Array<M, TreeNode<typename D::Path>>& next) {
  using Node = TreeNode<typename D::Path>;
  const auto beats = [&](const Node& a, const Node& b) {
    return a.reached() && (!b.reached() || std::is_lt(domain.compare(a.distance, b.distance)));
  };
  const auto best_of = [&](Node a, Node b) {
    if (beats(b, a)) a = b;
    return a;
  };

  Array<M, bool> improved(m, "improved", tree.size());
  m.foreach(tree.size(), [&](Index v) {
    const auto arcs = incoming[v];
    const auto offers = delayed(arcs.size(), [&, arcs](Index j) {
      const WholeArc<typename D::Arc> arc = arcs[j];
      const Node tail = tree[arc.tail];
      return tail.reached() ? Node{domain.extend(tail.distance, arc.weight), arc.tail} : Node{};
    });
    const Node best = reduce(m, offers, Node{}, best_of);
    Node node = tree[v];
    const bool improves = beats(best, node);
    if (improves) node = best;
    next[v] = node;
    improved[v] = improves;
  });
  return any_of(m, tree.size(), [&](Index v) -> bool { return improved[v]; });
}

}  // namespace detail

template <Machine M, CellValue W, WeightDomain D = Sums<W>>
ShortestPaths<M, typename D::Path> bellman_ford(M& m, const Graph<M, W>& graph, Vertex source,
                                                const D& domain = {}) {
  using Node = TreeNode<typename D::Path>;
  const Index n = graph.vertex_count();
  const auto incoming = m.phase("reverse", [&] { return incoming_arcs(m, graph); });
  Array<M, Node> tree(m, "tree", n, {});
  Array<M, Node> next(m, "tree", n);
  tree[source] = {domain.zero(), no_vertex};

  // A cycle of parents is negative, and there is one if round n still improves. Looking for it now
  // and then stops most such runs far earlier, for a constant share of the work.
  Index next_look = lesser(n, 8 * ceil_log2(n + 1));
  for (Index rounds = 1;; ++rounds) {
    const bool improved = m.phase("relax", [&] {
      detail::announce(m, domain, n, [&](Index u) -> detail::Fan<M, typename D::Path, Arc<W>> {
        const Node node = tree[u];
        if (!node.reached()) return {};
        return {node.distance, graph.out(u)};
      });
      return domain.round(
          [&] { return detail::bellman_ford_round(m, domain, incoming, tree, next); });
    });
    std::swap(tree, next);
    Array<M, Vertex> cycle;
    if (improved && rounds == next_look) {
      next_look = lesser(n, 2 * rounds);
      cycle = m.phase("find cycle", [&] {
        return detail::parent_cycle(m, tabulate(m, "parent", n, [&](Index v) {
                                      const Node node = tree[v];
                                      return node.reached() ? node.parent : no_vertex;
                                    }));
      });
    }
    if (improved && cycle.empty()) continue;
    m.observe("rounds", rounds);
    if (improved) return {.negative_cycle = std::move(cycle)};
    return {.tree = std::move(tree)};
  }
}

}  // namespace pram
