// The graph of constant degree of section 2.
#pragma once

#include <pram/algorithms/bmssp/parameters.hpp>
#include <pram/algorithms/graph/graph.hpp>

namespace pram::detail {

// One copy of a vertex, with the at most two arcs that leave it.
template <CellValue W>
struct VertexCopy {
  W weight{};  // of the arc to `across`
  Vertex across = no_vertex;
  Vertex next = no_vertex;  // on the cycle of weight zero
  Vertex original = no_vertex;

  void show(auto field) const {
    field(original);
    field(next);
    field(across);
  }
};

// Replaces each vertex by a cycle of weight zero with one copy for each end of an arc: the arc at
// position a runs from copy 2a to copy 2a + 1. The last copy is the source. A loop is on no
// shortest path, and its copies stay isolated, so the result has no parallel arcs. Work O(n + m).
template <Machine M, CellValue W>
Array<M, VertexCopy<W>> constant_degree(M& m, const Graph<M, W>& graph, Vertex source) {
  Array<M, VertexCopy<W>> copies(m, "copies", copy_count(graph.arc_count()));
  Array<M, Vertex> latest(m, "latest copy", graph.vertex_count(), no_vertex);
  const auto add_to_cycle = [&](Vertex id, VertexCopy<W> copy) {
    if (const Vertex before = latest[copy.original]; before != no_vertex) {
      VertexCopy<W> neighbour = copies[before];
      copy.next = neighbour.next == no_vertex ? before : neighbour.next;
      neighbour.next = id;
      copies[before] = neighbour;
    }
    copies[id] = copy;
    latest[copy.original] = id;
  };

  Vertex id = 0;
  for (const Index u : m.turns(graph.vertex_count())) {
    for (const Arc<W> arc : graph.out(u)) {
      if (arc.head == u) {
        copies[id] = VertexCopy<W>{};
        copies[id + 1] = VertexCopy<W>{};
      } else {
        add_to_cycle(id, {.weight = arc.weight, .across = id + 1, .original = as_vertex(u)});
        add_to_cycle(id + 1, {.original = arc.head});
      }
      id += 2;
    }
  }
  add_to_cycle(id, {.original = source});
  return copies;
}

}  // namespace pram::detail
