// The t lightest arcs out of each vertex, kept up as vertices leave the graph (the end of section 3
// of Karczmarz, Nadara and Sokołowski). CREW. Setting up takes work O((n + m) log m), and removing
// vertices with d incoming arcs O(d t log m); each has depth O(log² m).
#pragma once

#include <pram/algorithms/graph/reverse.hpp>
#include <pram/algorithms/graph/weight_domain.hpp>
#include <pram/algorithms/primitives/ordered_set.hpp>

namespace pram::detail {

// The graph without loops, arcs at the source, and all but the lightest of parallel arcs. Segment u
// holds the arcs out of u by increasing (weight, head).
template <Machine M, WeightDomain D>
Segments<M, WholeArc<typename D::Arc>> simple_sorted_arcs(M& m, const D& domain,
                                                          const Graph<M, typename D::Arc>& graph,
                                                          Vertex source) {
  using Whole = WholeArc<typename D::Arc>;
  // One order serves both sorts: by tail, by head if asked, then by weight. Stability does the
  // rest.
  struct Before {
    const D* domain;
    Vertex head_mask;

    bool operator()(const Whole& a, const Whole& b) const {
      if (a.tail != b.tail) return a.tail < b.tail;
      if ((a.head & head_mask) != (b.head & head_mask)) return a.head < b.head;
      return std::is_lt(domain->compare_arcs(a.weight, b.weight));
    }
  };
  Array<M, Whole> all = whole_arcs(m, graph);
  sort(m, all.slice(), Before{.domain = &domain, .head_mask = ~0});
  Array<M, Whole> simple = pack(m, all, [&](Index i) {
    const Whole arc = all[i];
    if (arc.tail == arc.head || arc.tail == source || arc.head == source) return false;
    if (i == 0) return true;
    const Whole previous = all[i - 1];
    return previous.tail != arc.tail || previous.head != arc.head;
  });
  sort(m, simple.slice(), Before{.domain = &domain, .head_mask = 0});
  auto offsets = tabulate(m, "offsets", graph.vertex_count() + 1, [&](Index u) {
    return partition_point(0, simple.size(), [&](Index i) { return simple[i].read().tail < u; });
  });
  return {std::move(offsets), std::move(simple)};
}

template <Machine M, WeightDomain D>
class TopArcs {
  using W = typename D::Arc;

 public:
  [[gnu::noinline]] TopArcs(M& m, const D& domain, const Graph<M, W>& graph, Vertex source, Index t)
      : m_(m),
        t_(t),
        arcs_(domain.round([&] { return simple_sorted_arcs(m, domain, graph, source); })),
        live_(m, "live arcs", arcs_.values.size()),
        top_(m, "top arcs", arcs_.values.size()),
        top_count_(m, "top count", graph.vertex_count()) {
    const auto positions = tabulate(m, "positions", top_.size(), [](Index i) { return i; });
    live_.insert(positions.slice());
    incoming_ = group_by_index(m, positions, graph.vertex_count(),
                               [&](Index i) { return arcs_.values[i].read().head; });
    m.foreach(graph.vertex_count(), [&](Index u) { refresh(u); });
  }

  // E_t(u), by increasing weight. Costs 2.
  Slice<M, const Arc<W>> operator[](Index u) const {
    const Index begin = arcs_.offsets[u];
    return top_.slice(begin, begin + top_count_[u]);
  }

  // Deletes the arcs into these vertices.
  [[gnu::noinline]] void remove(const Array<M, Vertex>& vertices) {
    const Array<M, Index> gone =
        flatten(m_, vertices.size(), [&](Index i) { return incoming_[vertices[i]]; }).values;
    live_.erase(gone.slice());
    const auto tails =
        delayed(gone.size(), [&](Index i) -> Index { return arcs_.values[gone[i]].read().tail; });
    const Array<M, Index> changed = distinct(m_, sorted(m_, tails, ascending), ascending);
    m_.foreach(changed.size(), [&](Index i) { refresh(changed[i]); });
  }

 private:
  void refresh(Index u) {
    const Index begin = arcs_.offsets[u];
    const Index first = live_.rank(begin);
    const Index count = lesser(t_, live_.rank(arcs_.offsets[u + 1]) - first);
    top_count_[u] = count;
    m_.foreach(count, [&](Index j) {
      const WholeArc<W> arc = arcs_.values[live_.at(first + j)];
      top_[begin + j] = {arc.head, arc.weight};
    });
  }

  M& m_;
  Index t_;
  Segments<M, WholeArc<W>> arcs_;
  Segments<M, Index> incoming_;  // positions in arcs_
  OrderedSet<M, Index> live_;    // the same, so one tree holds every sorted adjacency list
  Array<M, Arc<W>> top_;
  Array<M, Index> top_count_;
};

}  // namespace pram::detail
