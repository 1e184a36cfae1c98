// Lemma 3.2 and Algorithm 1: k Bellman-Ford steps, after which only the roots of large trees
// matter.
#pragma once

#include <utility>

#include <pram/algorithms/bmssp/estimates.hpp>
#include <pram/algorithms/bmssp/vertex_list.hpp>

namespace pram::detail {

template <Machine M>
struct Pivots {
  Vertices<M> pivots;   // P, valid until the next search
  Vertices<M> reached;  // W
};

template <Machine M, WeightDomain D>
class PivotFinder {
 public:
  using Tuple = TupleOf<D>;

  PivotFinder(M& m, Estimates<M, D>& estimates, Index k)
      : m_(m),
        estimates_(estimates),
        k_(k),
        last_step_(m, "last step", estimates.size(), 0),
        forest_parent_(m, "forest parent", estimates.size()),
        frontier_(m, "frontier", estimates.size()),
        next_frontier_(m, "next frontier", estimates.size()),
        pivots_(m, "pivots", estimates.size()) {}

  // FindPivots, in time O(k |W|). W goes into `reached`; it has at most 3k |S| vertices, since a
  // step starts from at most k |S| and each has two arcs.
  Pivots<M> find_pivots(const Tuple& bound, Vertices<M> sources, BoundedList<M>& reached) {
    reached.clear();
    first_step_ = step_ + 1;
    begin_step();
    for (const Vertex source : sources) reach(source, reached);
    for ([[maybe_unused]] const Index turn : m_.turns(k_)) {
      relax_frontier(bound, reached);
      if (reached.size() > k_ * sources.size()) return {sources, reached.slice()};
    }

    build_forest(reached.slice());
    pivots_.clear();
    for (const Vertex u : sources) {
      if (forest_parent_[u] == no_vertex && tree_size(u) >= k_) pivots_.push(u);
    }
    return {pivots_.slice(), reached.slice()};
  }

 private:
  bool is_reached(Vertex v) const { return last_step_[v] >= first_step_; }

  void begin_step() {
    ++step_;
    std::swap(frontier_, next_frontier_);
    next_frontier_.clear();
  }

  // Adds v to W_i and to W, as sets.
  void reach(Vertex v, BoundedList<M>& reached) {
    const Int last = last_step_[v];
    if (last == step_) return;
    last_step_[v] = step_;
    next_frontier_.push(v);
    if (last >= first_step_) return;
    reached.push(v);
    forest_parent_[v] = no_vertex;
  }

  // Lines 5 to 11.
  void relax_frontier(const Tuple& bound, BoundedList<M>& reached) {
    begin_step();
    for (const Vertex u : frontier_.slice()) {
      estimates_.offers(u, [&](const Tuple& offer) {
        if (estimates_.relax(offer) && estimates_.order()(offer, bound)) reach(offer.end, reached);
      });
    }
  }

  // Line 15. A tuple names its predecessor, so F is a forest.
  void build_forest(Vertices<M> reached) {
    for (const Vertex u : reached) {
      estimates_.offers(u, [&](const Tuple& offer) {
        if (is_reached(offer.end) && estimates_.is_tight(offer)) {
          forest_parent_[offer.end] = offer.predecessor;
        }
      });
    }
  }

  Index tree_size(Vertex root) {
    BoundedList<M>& pending = frontier_;
    pending.clear();
    pending.push(root);
    Index size = 0;
    for (; !pending.empty(); ++size) {
      const Vertex u = pending.pop();
      const auto follow = [&](Vertex v) {
        if (v != no_vertex && is_reached(v) && forest_parent_[v] == u) pending.push(v);
      };
      const auto copy = estimates_.copy(u);
      follow(copy.next);
      follow(copy.across);
    }
    return size;
  }

  M& m_;
  Estimates<M, D>& estimates_;
  Index k_;
  // Steps are numbered through all searches, so that no search has to clear a mark.
  Array<M, Int> last_step_;
  Int step_ = 0;
  Int first_step_ = 0;
  Array<M, Vertex> forest_parent_;
  BoundedList<M> frontier_;
  BoundedList<M> next_frontier_;
  BoundedList<M> pivots_;
};

}  // namespace pram::detail
