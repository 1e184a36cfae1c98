// A Graph as the hub algorithms take it: a union of one part, with its arcs listed both ways.
// CREW; work O((n + m) log m), depth O(log² m).
#pragma once

#include <pram/algorithms/apsp/hubs/runs.hpp>
#include <pram/algorithms/graph/from_arcs.hpp>

namespace pram::detail {

template <Machine M, CellValue Path>
struct SparseGraph {
  Parts<M> parts;
  ArcLists<M, Path> arcs;
  HubSet<M> all_vertices;
};

template <Machine M, WeightDomain D>
SparseGraph<M, typename D::Path> sparse_graph(M& m, const Graph<M, typename D::Arc>& graph,
                                              Lengths<D> lengths) {
  using Listed = Hop<typename D::Path>;
  const Index n = graph.vertex_count();

  SparseGraph<M, typename D::Path> sparse;
  sparse.parts = parts_at(m, tabulate(m, "first vertex", 2, [&](Index end) { return end * n; }));
  sparse.all_vertices = hub_set(m, sparse.parts, Array<M, bool>(m, "chosen", n, true));

  Segments<M, Listed>& out_of = sparse.arcs.out_of;
  out_of.offsets = tabulate(m, "offsets", graph.offsets, [](Index begin) { return begin; });
  out_of.values = lengths.domain.round([&] {
    return tabulate(m, "arcs out", graph.arcs, [&](const Arc<typename D::Arc>& arc) {
      return Listed{lengths.arc(arc.weight), arc.head};
    });
  });

  const Grouping<M> by_head = group_positions(
      m, tabulate(m, "heads", out_of.values, [](const Listed& arc) { return arc.from; }), n);
  sparse.arcs.into.offsets =
      tabulate(m, "offsets", by_head.offsets, [](Index begin) { return begin; });
  sparse.arcs.into.values = tabulate(m, "arcs in", by_head.positions, [&](Index position) {
    const Index tail =
        partition_point(0, n, [&](Index u) { return out_of.offsets[u + 1] <= position; });
    return Listed{out_of.values[position]->length, as_vertex(tail)};
  });
  return sparse;
}

}  // namespace pram::detail
