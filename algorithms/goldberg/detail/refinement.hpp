// Algorithm 3: exact distances up to a limit from approximate ones. Each vertex waits in an
// interval that holds its distance. When the finished distances come up to the interval, one call
// of the oracle moves it to one of half the size.
#pragma once

#include <pram/algorithms/goldberg/detail/arithmetic.hpp>
#include <pram/algorithms/goldberg/detail/subgraphs.hpp>
#include <pram/algorithms/reachability/approx_sssp.hpp>

namespace pram {

// Approximate distances as an argument. `solve` may never underestimate. It should stay within
// 1 + eps, with eps ≤ 1/2; a call that does not may cost another attempt, but no wrong answer.
template <Machine M, WeightWord Word>
struct ApproxRoutine {
  using W = Weight<M, Word>;

  Array<M, DistanceEstimate<W>> (*solve)(M& m, const Graph<M, W>& graph, Vertex source, Epsilon eps,
                                         Shortcutting shortcutting) = approx_sssp<M, Word>;
  Epsilon eps{1, 2};
  Shortcutting shortcutting = Shortcutting::on;
};

namespace detail::goldberg {

// A vertex in the interval [start, start + 2^order).
template <WeightWord Word>
struct Waiting {
  static constexpr Word gone = -1;

  Word start = 0;
  std::int32_t order = 0;
  Vertex vertex = no_vertex;
  std::int32_t graphs = 0;  // how many it has been in, for Lemma 13

  // As lines 6 and 7 come to the intervals.
  friend bool operator<(const Waiting& a, const Waiting& b) {
    return a.start != b.start ? a.start < b.start : a.order > b.order;
  }
  void show(auto field) const {
    field(vertex);
    field(start);
    field(order);
  }
};

// Lines 15 to 20, for an estimate above 0. A size of 2 has no middle subinterval of whole numbers,
// but then the distance is not the start, and so the other number.
template <Machine M, WeightWord Word>
Waiting<Word> narrowed(Waiting<Word> item, DistanceEstimate<Weight<M, Word>> estimate) {
  using W = Weight<M, Word>;
  if (item.order == 0) {
    item.start = Waiting<Word>::gone;
    return item;
  }
  const Word half = Word{1} << --item.order;
  if (half == 1 || !estimate.reached || !(estimate.distance < W(half + half / 2))) {
    item.start += half;
  } else if (!(estimate.distance < W(half))) {
    item.start += half / 2;
  }
  return item;
}

// One attempt. The waiting vertices lie in one array in the order of their intervals, so those that
// overlap the first interval are a prefix, and stay one when they move.
template <Machine M, WeightWord Word>
class Refinement {
  using W = Weight<M, Word>;
  using Item = Waiting<Word>;

 public:
  Refinement(M& m, const Graph<M, W>& graph, Vertex source, W limit)
      : m_(&m),
        graph_(&graph),
        beyond_(limit.word() + 1),
        distance_(m, "distance", graph.vertex_count(), beyond_),
        offer_(m, "offer", graph.vertex_count(), beyond_),
        place_(m, "place", graph.vertex_count(), no_vertex),
        queue_(tabulate(m, "waiting", graph.vertex_count(), [&](Index v) {
          return Item{0, bit_length(limit.word()) + 1, as_vertex(v)};  // [0, 2D)
        })) {
    offer_[source] = W{};
  }

  // Lines 6 to 9, without the intervals that hold no vertex.
  void run(const ApproxRoutine<M, Word>& oracle) {
    Index calls = 0;
    for (; next_ < queue_.size(); ++calls) refine(oracle);
    m_->observe("refinements", calls);
  }

  // Section 4.2. No distance is ever too small, so all are right unless some arc still offers less.
  bool verified() const {
    return !any_of(*m_, distance_.size(), [&](Index v) { return offer_[v] < distance_[v]; });
  }

  Array<M, DistanceEstimate<W>> distances() const {
    return tabulate(*m_, "distances", distance_, [&](W distance) {
      return distance < beyond_ ? DistanceEstimate<W>{distance, true} : DistanceEstimate<W>{};
    });
  }

 private:
  // Refine(d, 2^i), for the first interval.
  void refine(const ApproxRoutine<M, Word>& oracle) {
    const Item first = queue_[next_];
    const W d(first.start);
    const Word size = Word{1} << first.order;
    const Slice<M, Item> overlapping = queue_.slice(
        next_, partition_point(next_, queue_.size(),
                               [&](Index i) { return queue_[i]->start < first.start + size; }));
    const Index count = overlapping.size();
    const Graph<M, W> shifted = shifted_graph(overlapping, d, W(size));
    m_->observe("vertices refined", count);  // Lemma 14 bounds the sums of these three
    m_->observe("arcs refined", shifted.arc_count());
    m_->observe("root of vertices refined", ceil_sqrt(count));

    const Array<M, DistanceEstimate<W>> estimates = m_->phase("oracle", [&] {
      return oracle.solve(*m_, shifted, as_vertex(count), oracle.eps, oracle.shortcutting);
    });
    m_->foreach(count, [&](Index i) {
      Item item = overlapping[i];
      const DistanceEstimate<W> estimate = estimates[i];
      ++item.graphs;
      if (estimate.reached && estimate.distance == W{}) {
        finalize(item.vertex, d);
        item.start = Item::gone;
      } else if (!(first < item)) {
        item = narrowed(item, estimate);
      }
      if (item.start >= beyond_.word()) item.start = Item::gone;
      if (item.start == Item::gone) m_->observe("graphs of a vertex", item.graphs);
      overlapping[i] = item;
    });
    sort(*m_, overlapping, ascending);
    next_ +=
        partition_point(0, count, [&](Index i) { return overlapping[i]->start == Item::gone; });
  }

  // G', with s' last. Only a failure of the oracle makes an offer less than d; it then counts as d.
  Graph<M, W> shifted_graph(Slice<M, Item> items, W d, W size) {
    Array<M, Vertex> members(*m_, "members", items.size());
    const Array<M, W> entry = tabulate(*m_, "entry", items.size(), [&](Index i) {
      const Vertex v = items[i]->vertex;
      const W offer = offer_[v];
      members[i] = v;
      return offer < beyond_ ? offer - d : size;
    });
    return with_source(*m_, rows_among(*m_, *graph_, members, place_), entry, size);
  }

  void finalize(Vertex v, W d) {
    distance_[v] = d;
    for_each(*m_, graph_->out(v),
             [&](const Arc<W>& arc) { offer_[arc.head].write_min(d + arc.weight); });
  }

  M* m_;
  const Graph<M, W>* graph_;
  W beyond_;  // limit + 1, which stands for every greater number too
  Array<M, W> distance_;
  Array<M, W> offer_;  // the least d(u) + w(u, v) over finalized u
  Array<M, Vertex> place_;
  Array<M, Item> queue_;  // those before next_ are gone
  Index next_ = 0;
};

}  // namespace detail::goldberg
}  // namespace pram
