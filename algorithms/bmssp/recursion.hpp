// Lemma 3.1 and Algorithm 3: bounded multi-source shortest paths.
#pragma once

#include <pram/algorithms/bmssp/base_case.hpp>
#include <pram/algorithms/bmssp/block_queue.hpp>
#include <pram/algorithms/bmssp/find_pivots.hpp>

namespace pram::detail {

template <Machine M, WeightDomain D>
struct BoundedCall {
  Index level;
  TupleOf<D> bound;     // B
  Vertices<M> sources;  // S
};

template <Machine M, WeightDomain D>
struct BoundedResult {
  TupleOf<D> boundary;   // B'
  Vertices<M> complete;  // U
};

// Sees every call, for the story, or so that a test can hold each against the lemmas.
template <class W, class M, class D>
concept CallWitness =
    requires(W& witness, BoundedCall<M, D> call, Pivots<M> pivots, BoundedResult<M, D> result) {
      witness.entered(call);
      witness.pivoted(call, pivots);
      witness.returned(call, result);
    };

template <Machine M, WeightDomain D, CallWitness<M, D> Witness,
          std::convertible_to<const BlockQueue<M, D>&> Queue = BlockQueue<M, D>>
class BoundedSearch {
 public:
  BoundedSearch(M& m, Estimates<M, D>& estimates, const RecursionShape& shape, Witness& witness)
      : m_(m),
        estimates_(estimates),
        shape_(shape),
        witness_(witness),
        finder_(m, estimates, shape.k),
        dijkstra_(m, estimates, shape.k),
        complete_(m, estimates.size()),
        batch_(m, "batch", 3 * lesser(estimates.size(), 4 * shape.workload(shape.levels - 1))) {}

  // Completes every vertex that the source reaches.
  void run() {
    run_above(nullptr, 1);
    m_.observe("insertions", insertions_);
  }

 private:
  using Tuple = TupleOf<D>;
  using Call = BoundedCall<M, D>;
  using Result = BoundedResult<M, D>;

  // One call is under way on each level at a time, so the calls of a level share its memory.
  struct Level {
    Queue queue;
    BoundedList<M> reached;  // W
    BoundedList<M> pulled;   // S_i
    Level* below;
  };

  // Makes the levels from this one up, then calls the highest. A queue holds pivots and heads of
  // arcs out of U, so by Lemma 3.9 at most (1 + 2 · 4k) 2^(lt) keys.
  void run_above(Level* below, Index number) {
    const Index n = estimates_.size();
    const Index block = shape_.width(number - 1);
    const Index workload = shape_.workload(number);
    Level level{Queue(m_, estimates_.order(), QueueSizes{n, lesser(n, 9 * workload), block}),
                {m_, "reached", lesser(n, 3 * workload)},
                {m_, "pulled", lesser(n, block)},
                below};
    if (number < shape_.levels) {
      run_above(&level, number + 1);
      return;
    }
    const Array<M, Vertex> source(m_, "source", 1, estimates_.source());
    bounded_shortest_paths({number, Tuple{}, source.slice()}, &level);
  }

  // BMSSP. Lemma 3.7: U is complete, and is all that lies below B' behind a vertex of S.
  Result bounded_shortest_paths(const Call& call, Level* level) {
    witness_.entered(call);
    const Index before = complete_.size();
    const Tuple boundary = call.level > 0 ? divide(call, *level) : m_.phase("base case", [&] {
      return dijkstra_.base_case(call.bound, call.sources[0], complete_);
    });
    const Result result{boundary, complete_.since(before)};
    m_.observe("returned", result.complete.size());
    m_.observe("room in U", 4 * shape_.workload(call.level) - result.complete.size());
    witness_.returned(call, result);
    return result;
  }

  // Lines 4 to 22: adds U to the complete vertices and returns B'. Only the proofs need B'_0.
  Tuple divide(const Call& call, Level& level) {
    const Index before = complete_.size();
    const Vertices<M> reached = enqueue_pivots(call, level);
    Tuple boundary = call.bound;
    for ([[maybe_unused]] const Index turn : m_.turns()) {
      if (level.queue.empty() || complete_.size() - before >= shape_.workload(call.level)) break;
      const Tuple separator = m_.phase("pull", [&] { return level.queue.pull(level.pulled); });
      const Call part{call.level - 1, separator, level.pulled.slice()};
      const Result result = bounded_shortest_paths(part, level.below);
      m_.phase("relax", [&] { advance_frontier(call.bound, part, result, level.queue); });
      // An empty queue means success even if the last separator was a key that has since gone.
      boundary = level.queue.empty() ? call.bound : result.boundary;
    }
    for (const Vertex v : reached) {
      if (!complete_.contains(v) && less(estimates_[v], boundary)) complete_.add(v);
    }
    return boundary;
  }

  // Lines 4 to 6. Returns W.
  Vertices<M> enqueue_pivots(const Call& call, Level& level) {
    const Pivots<M> found = m_.phase("find pivots", [&] {
      return finder_.find_pivots(call.bound, call.sources, level.reached);
    });
    m_.observe("room in P", found.reached.size() - shape_.k * found.pivots.size());
    m_.observe("room in W", 3 * shape_.k * call.sources.size() - found.reached.size());
    witness_.pivoted(call, found);
    m_.phase("insert pivots", [&] {
      level.queue.initialize(call.bound);
      for (const Index i : m_.turns(found.pivots.size())) {
        level.queue.insert(estimates_[found.pivots[i]]);
      }
    });
    return found.reached;
  }

  // Lines 13 to 21. The paper leaves a key in the queue when a lower level finds a shorter path to
  // it and completes it; Remark 3.8 and Lemma 3.10 need it gone.
  void advance_frontier(const Tuple& bound, const Call& part, const Result& result, Queue& queue) {
    batch_.clear();
    for (const Index i : m_.turns(result.complete.size())) {
      const Vertex u = result.complete[i];
      queue.erase(u);
      estimates_.offers(u, [&](const Tuple& offer) {
        if (!estimates_.relax(offer)) return;
        if (less(offer, part.bound)) {
          if (!less(offer, result.boundary)) batch_.push(offer);
        } else if (less(offer, bound)) {
          queue.insert(offer);
          ++insertions_;
        }
      });
    }
    // An estimate only falls, so those of S_i are still below B_i.
    for (const Vertex source : part.sources) {
      const Tuple path = estimates_[source];
      if (!less(path, result.boundary)) batch_.push(path);
    }
    queue.batch_prepend(batch_.slice());
  }

  bool less(const Tuple& a, const Tuple& b) const { return estimates_.order()(a, b); }

  M& m_;
  Estimates<M, D>& estimates_;
  RecursionShape shape_;
  Witness& witness_;
  PivotFinder<M, D> finder_;
  ShortDijkstra<M, D> dijkstra_;
  CompleteVertices<M> complete_;
  BoundedList<M, Tuple> batch_;  // K, and what is left of S_i
  Index insertions_ = 0;         // on line 18
};

}  // namespace pram::detail
