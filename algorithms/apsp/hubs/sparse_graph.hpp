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
  const Index arcs = graph.arc_count();
  SparseGraph<M, typename D::Path> sparse;
  sparse.parts = parts_at(m, tabulate(m, "first vertex", 2, [&](Index end) { return end * n; }));
  sparse.all_vertices = hub_set(m, sparse.parts, Array<M, bool>(m, "chosen", n, true));

  Segments<M, Listed>& out_of = sparse.arcs.out_of;
  out_of.offsets =
      tabulate(m, "offsets", n + 1, [&](Index u) -> Index { return graph.offsets[u]; });
  out_of.values = lengths.domain.round([&] {
    return tabulate(m, "arcs out", arcs, [&](Index i) {
      const Arc<typename D::Arc> arc = graph.arcs[i];
      return Listed{lengths.arc(arc.weight), arc.head};
    });
  });

  const Grouping<M> by_head = group_positions(
      m, tabulate(m, "heads", arcs, [&](Index i) { return out_of.values[i].read().from; }), n);
  sparse.arcs.into.offsets =
      tabulate(m, "offsets", n + 1, [&](Index v) -> Index { return by_head.offsets[v]; });
  sparse.arcs.into.values = tabulate(m, "arcs in", arcs, [&](Index i) {
    const Index position = by_head.positions[i].read();
    const Index tail =
        partition_point(0, n, [&](Index u) { return out_of.offsets[u + 1] <= position; });
    return Listed{out_of.values[position].read().length, static_cast<Vertex>(tail)};
  });
  return sparse;
}

}  // namespace pram::detail
