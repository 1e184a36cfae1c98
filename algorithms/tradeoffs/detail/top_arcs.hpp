// The t lightest arcs out of each vertex, as vertices leave the graph (the end of section 3 of
// Karczmarz, Nadara and Sokołowski). CREW. Removing an arc takes work O(log m), and bringing a
// vertex's row up to date O(t log m); a batch of either has depth O(log² m).
#pragma once

#include <pram/algorithms/primitives/ordered_set.hpp>
#include <pram/algorithms/tradeoffs/detail/arc_rows.hpp>
#include <pram/algorithms/tradeoffs/detail/simple_arcs.hpp>

namespace pram::detail {

template <Machine M, WeightDomain D>
class TopArcs {
  using W = typename D::Arc;

 public:
  PRAM_COMPILE_ONCE TopArcs(M& m, const D& domain, const Graph<M, W>& graph, Vertex source, Index t)
      : m_(m),
        t_(t),
        all_(m, domain.round([&] { return simple_sorted_arcs(m, domain, graph, source); })),
        live_(m, "live arcs", all_.out.values.size()),
        top_(m, "top arcs", all_.out.offsets),
        stale_(m, "stale", graph.vertex_count(), true) {
    live_.insert(
        tabulate(m, "positions", all_.out.values.size(), [](Index i) { return i; }).slice());
  }

  const SimpleArcs<M, W>& all() const { return all_; }
  // Row u is E_t(u) once u is freshened. Rows that nobody needs are left stale, or a dense graph
  // would cost m t.
  const ArcRows<M, W>& rows() const { return top_; }

  // The vertices are distinct.
  PRAM_COMPILE_ONCE void freshen(const Array<M, Vertex>& vertices) {
    for_each(m_, vertices, [&](Vertex u) {
      if (stale_[u]) refresh(u);
    });
  }

  // Deletes the arcs into these vertices.
  PRAM_COMPILE_ONCE void remove(const Array<M, Vertex>& vertices) {
    const Array<M, Index> gone = all_.arcs_into(m_, vertices);
    live_.erase(gone.slice());
    const auto tails =
        mapped(gone, [&](Index position) -> Index { return all_.out.values[position]->tail; });
    const Array<M, Index> changed = distinct(m_, sorted(m_, tails, ascending), ascending);
    for_each(m_, changed, [&](Index u) { stale_[u] = true; });
  }

 private:
  void refresh(Vertex u) {
    const Index begin = all_.out.offsets[u];
    const Index first = live_.rank(begin);
    const Index count = lesser(t_, live_.rank(all_.out.offsets[u + 1]) - first);
    top_.counts[u] = count;
    m_.foreach(count, [&](Index j) {
      const WholeArc<W> arc = all_.out.values[live_.at(first + j)];
      top_.arcs[begin + j] = {arc.head, arc.weight};
    });
    stale_[u] = false;
  }

  M& m_;
  Index t_;
  SimpleArcs<M, W> all_;
  OrderedSet<M, Index> live_;  // positions, so one tree holds every sorted adjacency list
  ArcRows<M, W> top_;
  Array<M, bool> stale_;
};

}  // namespace pram::detail
