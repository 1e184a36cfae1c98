// Algorithm 2: Dijkstra's algorithm from one complete vertex, stopped after k + 1 vertices.
#pragma once

#include <pram/algorithms/bmssp/estimates.hpp>
#include <pram/algorithms/bmssp/vertex_list.hpp>
#include <pram/algorithms/sssp/dijkstra.hpp>

namespace pram::detail {

template <Machine M, WeightDomain D>
class ShortDijkstra {
 public:
  using Tuple = TupleOf<D>;

  ShortDijkstra(M& m, Estimates<M, D>& estimates, Index k)
      : m_(m),
        estimates_(estimates),
        k_(k),
        heap_(m, estimates.order(), estimates.size()),
        last_search_(m, "last search", estimates.size(), 0) {}

  // BaseCase, in time O(|U| log k): adds U to `complete` and returns B'.
  Tuple base_case(const Tuple& bound, Vertex source, CompleteVertices<M>& complete) {
    ++search_;
    heap_.clear();
    heap_.push({estimates_[source], source});
    for (const Index found : m_.turns()) {
      const auto nearest = heap_.pop();
      estimates_.offers(nearest.vertex, [&](const Tuple& offer) {
        if (estimates_.order()(offer, bound) && estimates_.relax(offer)) enqueue(offer);
      });
      if (found == k_) return nearest.key;
      complete.add(nearest.vertex);
      if (heap_.empty()) break;
    }
    return bound;
  }

 private:
  // A vertex that has left the heap is complete, and no later offer to it is relaxed.
  void enqueue(const Tuple& path) {
    if (last_search_[path.end] == search_) {
      heap_.decrease({path, path.end});
    } else {
      last_search_[path.end] = search_;
      heap_.push({path, path.end});
    }
  }

  M& m_;
  Estimates<M, D>& estimates_;
  Index k_;
  VertexHeap<M, TupleOrder<D>> heap_;
  Array<M, Int> last_search_;  // in which the vertex entered the heap
  Int search_ = 0;
};

}  // namespace pram::detail
