// Drawing an input graph in the plane, outside the DSL.
#pragma once

#include <vector>

#include <pram/algorithms/planar/plane_graph.hpp>
#include <pram/lab/inputs/input.hpp>

namespace pram::lab {

// A PlaneGraph in plain memory.
struct Embedding {
  std::vector<ArcId> offsets;
  std::vector<Dart> darts;
};

// Two opposite arcs share an edge, and edges without arcs connect the components. Dart::arc is a
// position in row_order. Throws BadInput, naming a Kuratowski subgraph, if the graph is not planar.
Embedding embed(const Input& input);

}  // namespace pram::lab
