// The simple graph that section 3 of Karczmarz, Nadara and Sokołowski assumes, with its adjacency
// lists sorted. CREW; work O((n + m) log m), depth O(log² m).
#pragma once

#include <pram/algorithms/graph/reverse.hpp>
#include <pram/algorithms/graph/weight_domain.hpp>

namespace pram::detail {

// The graph without loops, arcs at the source, and all but the lightest of parallel arcs. Segment u
// holds the arcs out of u by increasing (weight, head).
template <Machine M, WeightDomain D>
Segments<M, WholeArc<typename D::Arc>> simple_sorted_arcs(M& m, const D& domain,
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
  return segments_by_key(m, std::move(simple), graph.vertex_count(),
                         [](const Whole& arc) { return arc.tail; });
}

template <Machine M, CellValue W>
struct HeadAt {
  Slice<M, const WholeArc<W>> arcs;

  Vertex operator()(Index position) const { return arcs[position]->head; }
};

template <Machine M, CellValue W>
struct SimpleArcs {
  Segments<M, WholeArc<W>> out;
  Segments<M, Index> in;  // positions in out.values

  SimpleArcs(M& m, Segments<M, WholeArc<W>> sorted_arcs) : out(std::move(sorted_arcs)) {
    const auto positions = delayed(out.values.size(), [](Index i) { return i; });
    in = group_by_index(m, positions, out.count(), HeadAt<M, W>{out.values.slice()});
  }

  Array<M, Index> arcs_into(M& m, const Array<M, Vertex>& vertices) const {
    return flatten(m, vertices.size(), [&](Index i) { return in[vertices[i]]; }).values;
  }
};

}  // namespace pram::detail
