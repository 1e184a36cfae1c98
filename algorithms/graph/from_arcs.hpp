// Graphs from lists of arcs. CREW; work O((n + m) log m), depth O(log² m).
#pragma once

#include <pram/algorithms/graph/reverse.hpp>

namespace pram {

// The positions with key k are positions[offsets[k]], ..., positions[offsets[k + 1] - 1],
// ascending.
template <Machine M>
struct Grouping {
  Array<M, ArcId> offsets;
  Array<M, ArcId> positions;
};

// For keys from 0 to key_count - 1. It sorts plain integers, so one instance serves every caller.
template <Machine M>
Grouping<M> group_positions(M& m, const Array<M, Vertex>& keys, Index key_count) {
  auto pairs =
      tabulate(m, "keyed", keys, [&](Vertex key, Index i) { return Index{key} << 32 | i; });
  sort(m, pairs.slice(), ascending);
  auto offsets = tabulate(m, "offsets", key_count + 1, [&](Index key) {
    return static_cast<ArcId>(
        partition_point(0, pairs.size(), [&](Index i) { return pairs[i] >> 32 < key; }));
  });
  return {std::move(offsets), tabulate(m, "positions", pairs, [&](Index pair) {
            return static_cast<ArcId>(pair & 0xffffffff);
          })};
}

// The graph's `ids` are the arcs' places in the list.
template <Machine M, CellValue W>
Graph<M, W> graph_from_arcs(M& m, Index vertices, const Array<M, WholeArc<W>>& arcs) {
  Grouping<M> rows = group_positions(
      m, tabulate(m, "tails", arcs, [&](const WholeArc<W>& arc) { return arc.tail; }), vertices);
  auto in_rows = tabulate(m, "arcs", arcs.size(), [&](Index i) {
    const WholeArc<W> arc = arcs[rows.positions[i]];
    return Arc<W>{arc.head, arc.weight};
  });
  return {.offsets = std::move(rows.offsets),
          .arcs = std::move(in_rows),
          .ids = std::move(rows.positions)};
}

// Every arc turned round; `ids` are the positions in `graph`.
template <Machine M, CellValue W>
Graph<M, W> reversed(M& m, const Graph<M, W>& graph) {
  const auto arcs = whole_arcs(m, graph);
  return graph_from_arcs(m, graph.vertex_count(),
                         tabulate(m, "reversed", arcs, [&](const WholeArc<W>& arc) {
                           return WholeArc<W>{arc.head, arc.tail, arc.weight};
                         }));
}

}  // namespace pram
