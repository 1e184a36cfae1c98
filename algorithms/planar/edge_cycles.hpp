// The lightest cycle through each arc of a planar digraph: Lemma 25 of Karczmarz and Sankowski, "A
// Deterministic Parallel APSP Algorithm and its Applications". The bounds are those of
// external_graphs.
#pragma once

#include <pram/algorithms/planar/external_graphs.hpp>

namespace pram {

// By dart in use, its length and the distance back; that exists() if the dart lies on a cycle of
// the digraph. Empty if there is a negative cycle.
template <Machine M, WeightDomain D>
Array<M, Length<typename D::Path>> dart_cycles(M& m, const Decomposition<M>& decomposition,
                                               const Array<M, Length<typename D::Path>>& darts,
                                               const ExternalOptions& options, const D& domain) {
  using Value = Length<typename D::Path>;
  const auto external = external_graphs(m, decomposition, darts, options, domain);
  if (external.dense.negative_cycle) return {};
  return m.phase("leaves", [&] {
    const Array<M, Index> leaves =
        positions_where(m, decomposition.pieces.size(),
                        [&](Index piece) { return decomposition.pieces[piece]->is_leaf(); });
    detail::OuterGraphs<M> outer = detail::outer_graphs(
        m, decomposition, external.components, tabulate(m, "visits", leaves, [&](Index piece) {
          const auto leaf = static_cast<PieceId>(piece);
          return detail::GuestVisit{leaf, leaf, decomposition.pieces[leaf]->size()};
        }));
    // A leaf and its exits are a constant number of vertices.
    const auto distances =
        detail::outer_distances<M, D>(m, decomposition, darts, external, outer,
                                      {{.merge = {.small = 4 * most_leaf_nodes}}, 0, domain});
    return domain.round([&] {
      Array<M, Value> cycles(m, "cycles", darts.size());
      m.foreach(leaves.size(), [&](Index part) {
        const Piece leaf = decomposition.pieces[leaves[part]];
        const auto solved = distances[part];
        const Index width = outer.parts.size(part);
        m.foreach(3 * leaf.size(), [&](Index i) {
          const Index dart = 3 * Index{leaf.begin} + i;
          if (decomposition.graph.darts[dart]->head == no_vertex) return;
          const Index head = detail::head_number(decomposition, outer, leaf, dart);
          cycles[dart] = Lengths<D>{domain}.sum(
              darts[dart], solved[head * width + outer.node_number[tail_node(dart)]]);
        });
      });
      return cycles;
    });
  });
}

// The same by position in Graph::arcs, given `cycles` by dart.
template <Machine M, CellValue Path>
Array<M, Length<Path>> cycles_by_arc(M& m, const CubicGraph<M>& cubic,
                                     const Array<M, Length<Path>>& cycles, Index arc_count) {
  Array<M, Length<Path>> by_arc(m, "cycles", arc_count);
  m.foreach(cycles.size(), [&](Index dart) {
    if (const ArcId arc = cubic.darts[dart]->arc; arc >= 0) by_arc[arc] = cycles[dart];
  });
  return by_arc;
}

}  // namespace pram
