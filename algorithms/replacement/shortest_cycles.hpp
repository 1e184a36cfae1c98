// The lightest cycle through each vertex, and of all: Theorem 9 of Manoharan and Ramachandran,
// "Algorithms for Distance Sensitivity Oracles and other Graph Problems on the PRAM".
// Non-negative weights. Work Õ(m n) and depth Õ(n^(1/3)), with d = n^(1/3). CRCW-common if
// directed, else CRCW-combining.
#pragma once

#include <pram/algorithms/apsp/best_arc.hpp>
#include <pram/algorithms/apsp/hub_apsp.hpp>
#include <pram/algorithms/sssp/tree_path.hpp>

namespace pram {

// In an undirected graph every arc has a reverse of its weight. A cycle there uses no edge twice,
// and a loop is none.
enum class Orientation : std::uint8_t { directed, undirected };

template <Machine M, AdditiveWeight W>
struct LightestCycle {
  Array<M, Vertex> vertices;  // empty when there is no cycle
  Distance<W> weight;
};

namespace detail {

template <Machine M, AdditiveWeight W>
class ShortestCycles {
 public:
  ShortestCycles(M& m, const Graph<M, W>& graph, Orientation orientation, HubOptions hubs)
      : n_(graph.vertex_count()),
        orientation_(orientation),
        arcs_(whole_arcs(m, graph)),
        trees_(m.phase("apsp", [&] { return hub_apsp(m, graph, hubs).trees; })) {
    closing_ = m.phase("cycles", [&] {
      return tabulate(m, "closing arcs", n_, [&](Index x) {
        return best_arc(m, orientation == Orientation::directed
                               ? arcs_out_of(m, graph, x)
                               : edges_between_branches(m, graph, x));
      });
    });
  }

  Array<M, Distance<W>> weights(M& m) const {
    return tabulate(m, "cycle weights", n_, [&](Index x) { return closing_[x]->length; });
  }

  LightestCycle<M, W> lightest(M& m) const {
    const auto by_vertex = tabulate(m, "offers", n_, [&](Index x) {
      return ArcOffer<W>{closing_[x]->length, as_vertex(x)};
    });
    const auto [weight, x] = best_arc(m, by_vertex);
    if (!weight.finite()) return {};
    const WholeArc<W> arc = arcs_[closing_[x]->arc];
    if (orientation_ == Orientation::directed) return {tree_path(m, tree(arc.head), x), weight};
    const auto out = tree_path(m, tree(x), arc.tail);
    const auto back = tree_path(m, tree(x), arc.head);
    const Index size = out.size() + back.size() - 1;
    return {
        tabulate(m, "cycle", size,
                 [&](Index i) { return i < out.size() ? out[i].read() : back[size - i].read(); }),
        weight};
  }

 private:
  Slice<M, const TreeNode<W>> tree(Index root) const {
    return trees_.slice(root * n_, (root + 1) * n_);
  }

  // A directed cycle through x is an arc out of x and a shortest path back.
  Array<M, ArcOffer<W>> arcs_out_of(M& m, const Graph<M, W>& graph, Index x) const {
    const ArcId begin = graph.offsets[x];
    return tabulate(m, "offers", graph.offsets[x + 1] - begin, [&](Index j) -> ArcOffer<W> {
      const Arc<W> arc = graph.arcs[begin + j];
      const TreeNode<W> back = tree(arc.head)[x];
      if (!back.reached()) return {};
      return {Distance<W>(arc.weight + back.distance), static_cast<ArcId>(begin + j)};
    });
  }

  // An undirected one is an edge outside x's tree that joins two of its branches, or x to one.
  Array<M, ArcOffer<W>> edges_between_branches(M& m, const Graph<M, W>& graph, Index x) const {
    const auto nodes = tree(x);
    auto branch = forest_of(m, nodes, [&](Index v) { return nodes[v]->parent == x; });
    climb_to_roots(m, branch);
    Array<M, ArcId> tree_arc(m, "tree arc", n_, static_cast<ArcId>(arcs_.size()));
    const ArcId begin = graph.offsets[x];
    m.foreach(graph.offsets[x + 1] - begin, [&](Index j) {
      const Arc<W> arc = graph.arcs[begin + j];
      const TreeNode<W> head = nodes[arc.head];
      if (head.parent == x && !(head.distance < arc.weight))
        tree_arc[arc.head].write_min(static_cast<ArcId>(begin + j));
    });
    return tabulate(m, "offers", arcs_, [&](const WholeArc<W>& arc, Index a) -> ArcOffer<W> {
      const TreeNode<W> tail = nodes[arc.tail];
      if (!tail.reached() || arc.head == x || tree_arc[arc.head] == a ||
          branch[arc.tail] == branch[arc.head]) {
        return {};
      }
      return {Distance<W>(tail.distance + arc.weight + nodes[arc.head]->distance),
              static_cast<ArcId>(a)};
    });
  }

  Index n_;
  Orientation orientation_;
  Array<M, WholeArc<W>> arcs_;
  Array<M, TreeNode<W>> trees_;
  Array<M, ArcOffer<W>> closing_;  // by vertex
};

}  // namespace detail

// By vertex; infinite where no cycle passes.
template <Machine M, AdditiveWeight W>
Array<M, Distance<W>> all_nodes_cycles(M& m, const Graph<M, W>& graph, Orientation orientation,
                                       HubOptions hubs) {
  return detail::ShortestCycles<M, W>(m, graph, orientation, hubs).weights(m);
}

template <Machine M, AdditiveWeight W>
LightestCycle<M, W> min_weight_cycle(M& m, const Graph<M, W>& graph, Orientation orientation,
                                     HubOptions hubs) {
  return detail::ShortestCycles<M, W>(m, graph, orientation, hubs).lightest(m);
}

}  // namespace pram
