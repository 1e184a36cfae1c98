// The labels of section 2, in the total order of Assumption 2.1.
#pragma once

#include <pram/algorithms/bmssp/constant_degree.hpp>
#include <pram/algorithms/sssp/shortest_paths.hpp>

namespace pram::detail {

// As much of the paper's tuple for a path as a comparison ever needs. Bounds are tuples too, and
// the default is infinity.
template <CellValue Path>
struct PathTuple {
  Path length{};
  std::int32_t hops = 0;
  Vertex end = no_vertex;
  Vertex predecessor = no_vertex;

  bool finite() const { return end != no_vertex; }
  void show(auto field) const {
    if (!finite()) return;
    field(length);
    field(hops);
    field(end);
    field(predecessor);
  }
};

template <WeightDomain D>
using TupleOf = PathTuple<typename D::Path>;

// Two finite tuples cost one comparison of weights.
template <WeightDomain D>
struct TupleOrder {
  using Path = TupleOf<D>;

  const D* domain;

  std::weak_ordering compare(const Path& a, const Path& b) const {
    if (!a.finite() || !b.finite()) return b.finite() <=> a.finite();
    const std::weak_ordering order = domain->compare(a.length, b.length);
    if (std::is_neq(order)) return order;
    if (a.hops != b.hops) return a.hops <=> b.hops;
    return a.end != b.end ? a.end <=> b.end : a.predecessor <=> b.predecessor;
  }

  template <Block Stage>
  auto round(const Stage& stage) const {
    return domain->round(stage);
  }

  bool operator()(const Path& a, const Path& b) const {
    return round([&] { return std::is_lt(compare(a, b)); });
  }
};

// The best path so far to each vertex of the graph of constant degree.
template <Machine M, WeightDomain D>
class Estimates {
 public:
  using Tuple = TupleOf<D>;
  using Copy = VertexCopy<typename D::Arc>;

  Estimates(M& m, const D& domain, const Array<M, Copy>& graph)
      : less_{&domain}, graph_(graph), labels_(m, "estimates", graph.size(), Tuple{}) {
    labels_[source()] = Tuple{.length = domain.zero(), .end = source()};
  }

  Index size() const { return labels_.size(); }
  Vertex source() const { return as_vertex(size() - 1); }
  const TupleOrder<D>& order() const { return less_; }
  Copy copy(Index v) const { return graph_[v]; }
  Tuple operator[](Index v) const { return labels_[v]; }

  // Visits the path to u, extended by each arc out of u. An arc of a cycle needs no addition.
  template <std::invocable<Tuple> Visit>
  void offers(Vertex u, const Visit& visit) const {
    const Tuple path = labels_[u];
    const Copy from = graph_[u];
    for (int arc = 0; arc < 2; ++arc) {
      Tuple offer{path.length, path.hops + 1, arc == 0 ? from.next : from.across, u};
      if (offer.end == no_vertex) continue;
      if (arc == 1) {
        offer.length = less_.round([&] { return less_.domain->extend(path.length, from.weight); });
      }
      visit(offer);
    }
  }

  // Succeeds on equality too, so that a higher level can use an arc again (Remark 3.4).
  bool relax(const Tuple& offer) {
    if (less_(labels_[offer.end], offer)) return false;
    labels_[offer.end] = offer;
    return true;
  }

  // Whether the offer is the estimate of its end.
  bool is_tight(const Tuple& offer) const {
    const Tuple known = labels_[offer.end];
    return known.predecessor == offer.predecessor &&
           less_.round([&] { return std::is_eq(less_.compare(known, offer)); });
  }

 private:
  TupleOrder<D> less_;
  const Array<M, Copy>& graph_;
  Array<M, Tuple> labels_;
};

// The answer for the original graph. All copies of a vertex are equally far. The one with the
// fewest hops is entered from another vertex, with fewer still, so the parents form a tree.
template <Machine M, WeightDomain D>
ShortestPaths<M, typename D::Path> join_copies(M& m, const Estimates<M, D>& estimates, Index n) {
  Array<M, TreeNode<typename D::Path>> tree(m, "tree", n, {});
  Array<M, Index> fewest_hops(m, "fewest hops", n, estimates.size());
  for (const Index copy : m.turns(estimates.size())) {
    const TupleOf<D> path = estimates[copy];
    if (!path.finite()) continue;
    const Vertex v = estimates.copy(copy).original;
    if (path.hops >= fewest_hops[v]) continue;
    fewest_hops[v] = path.hops;
    tree[v] = {path.length, path.hops == 0 ? no_vertex : estimates.copy(path.predecessor).original};
  }
  return {.tree = std::move(tree)};
}

}  // namespace pram::detail
