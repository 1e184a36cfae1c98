// The simple graph that section 3 of Karczmarz, Nadara and Sokołowski assumes, with its adjacency
// lists sorted. CREW; work O((n + m) log m), depth O(log² m).
#pragma once

#include <pram/algorithms/graph/reverse.hpp>
#include <pram/algorithms/graph/weight_domain.hpp>
#include <pram/algorithms/tradeoffs/detail/arc_rows.hpp>

namespace pram::detail {

// The graph without loops, arcs at the source, and all but the lightest of parallel arcs.
template <Machine M, WeightDomain D>
ArcRows<M, typename D::Arc> simple_sorted_arcs(M& m, const D& domain,
                                               const Graph<M, typename D::Arc>& graph,
                                               Vertex source) {
  using Whole = WholeArc<typename D::Arc>;
  const auto lighter = [&](const Whole& a, const Whole& b) {
    return a.tail != b.tail ? a.tail < b.tail : std::is_lt(domain.compare_arcs(a.weight, b.weight));
  };
  Array<M, Whole> all = whole_arcs(m, graph);
  sort(m, all.slice(), [&](const Whole& a, const Whole& b) {
    return a.tail == b.tail && a.head != b.head ? a.head < b.head : lighter(a, b);
  });
  Array<M, Whole> simple = filter(m, all, [&](const Whole& arc, Index i) {
    if (arc.tail == arc.head || arc.tail == source || arc.head == source) return false;
    if (i == 0) return true;
    const Whole previous = all[i - 1];
    return previous.tail != arc.tail || previous.head != arc.head;
  });
  sort(m, simple.slice(), lighter);  // stable, so equal weights stay in the order of their heads
  const auto rows = segments_by_key(m, std::move(simple), graph.vertex_count(),
                                    [](const Whole& arc) { return arc.tail; });
  return {tabulate(m, "rows", rows.count(),
                   [&](Index u) {
                     return Span{rows.offsets[u], rows.offsets[u + 1]};
                   }),
          tabulate(m, "sorted arcs", rows.values, [](const Whole& arc) {
            return Arc<typename D::Arc>{arc.head, arc.weight};
          })};
}

}  // namespace pram::detail
