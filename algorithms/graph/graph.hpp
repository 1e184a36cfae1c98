// A weighted digraph in compressed sparse rows.
#pragma once

#include <pram/algorithms/graph/ids.hpp>
#include <pram/algorithms/primitives/sequence.hpp>
#include <pram/sim/dsl.hpp>

namespace pram {

template <CellValue W>
struct Arc {
  Vertex head;
  W weight;

  void show(auto field) const {
    field.vertex("head", head);
    field("weight", weight);
  }
};

// Loops and parallel arcs are allowed. An arc is known by its position in `arcs`.
template <Machine M, CellValue W>
struct Graph {
  Array<M, ArcId> offsets;  // the arcs out of u are arcs[offsets[u]], ..., arcs[offsets[u + 1] - 1]
  Array<M, Arc<W>> arcs;

  // Optional columns, empty unless an algorithm asks for them; all but the last are by position.
  Array<M, ArcId> ids;    // the arc's number in the input
  Array<M, ArcId> twins;  // the position of the other direction of an undirected edge
  Array<M, W> transit;
  Array<M, W> lower_bounds;
  Array<M, W> capacities;
  Array<M, W> supplies;  // by vertex

  Index vertex_count() const { return offsets.size() - 1; }
  Index arc_count() const { return arcs.size(); }

  // Costs 2.
  PRAM_INLINE Slice<M, const Arc<W>> out(Index u, Site site = Site::here()) const {
    const Index begin = offsets[{u, site}];
    return arcs.slice(begin, offsets[{u + 1, site}], site);
  }
};

namespace detail {

// 0, ..., n - 1.
template <Machine M>
Array<M, Vertex> all_vertices(M& m, const char* name, Index n, Site site = Site::here()) {
  return tabulate(
      m, name, n, [](Index v) { return as_vertex(v); }, site);
}

}  // namespace detail

}  // namespace pram
