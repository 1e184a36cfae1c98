// The arcs into each vertex. CREW; work O((n + m) log m), depth O(log² m).
#pragma once

#include <pram/algorithms/graph/graph.hpp>
#include <pram/algorithms/primitives/group_by.hpp>

namespace pram {

template <CellValue W>
struct WholeArc {
  Vertex tail;
  Vertex head;
  W weight;

  void show(auto field) const {
    field.vertex("tail", tail);
    field.vertex("head", head);
    field("weight", weight);
  }
};

// Every arc with its tail, by position.
template <Machine M, CellValue W>
Array<M, WholeArc<W>> whole_arcs(M& m, const Graph<M, W>& graph) {
  Array<M, WholeArc<W>> all(m, "whole arcs", graph.arc_count());
  m.foreach(graph.vertex_count(), [&](Index u) {
    const Index begin = graph.offsets[u];
    m.foreach(graph.offsets[u + 1] - begin, [&](Index j) {
      const Arc<W> arc = graph.arcs[begin + j];
      all[begin + j] = {detail::as_vertex(u), arc.head, arc.weight};
    });
  });
  return all;
}

// Segment v holds the arcs into v, in the order of their positions.
template <Machine M, CellValue W>
Segments<M, WholeArc<W>> incoming_arcs(M& m, const Graph<M, W>& graph) {
  return group_by_index(m, whole_arcs(m, graph), graph.vertex_count(),
                        [](const WholeArc<W>& arc) { return arc.head; });
}

}  // namespace pram
