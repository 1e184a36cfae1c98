// A connected graph drawn in the plane, given by the order of the edges around each vertex.
#pragma once

#include <pram/algorithms/graph/ids.hpp>
#include <pram/sim/dsl.hpp>

namespace pram {

// One direction of an edge. Every arc of a digraph, loops and parallel arcs included, lies on a
// dart of its own.
struct Dart {
  Vertex head;
  ArcId twin;  // the dart in the other direction
  ArcId arc;   // the position of its arc in Graph::arcs, or no_arc where the digraph has none

  void show(auto field) const {
    field(head);
    field(twin);
    field(arc);
  }
};

// It has no weights, so one serves every weighting of a digraph.
template <Machine M>
struct PlaneGraph {
  // The darts out of u, in their order around it: darts[offsets[u]], ..., darts[offsets[u + 1] -
  // 1].
  Array<M, ArcId> offsets;
  Array<M, Dart> darts;

  Index vertex_count() const { return offsets.size() - 1; }
};

}  // namespace pram
