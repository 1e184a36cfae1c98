// Reading a decomposition and its external distances out in the input's own terms.
#pragma once

#include <pram/algorithms/planar/decomposition.hpp>
#include <pram/lab/topics/planar/answers.hpp>

namespace pram::lab {

// Parts of a Decomposition in plain memory, and the matrices of external_by_vertex.
struct UnloadedPieces {
  std::vector<Dart> darts;
  std::vector<Vertex> vertex_of;
  std::vector<Piece> pieces;
  std::vector<Index> exit_offsets;
  std::vector<Exit> exits;
  std::vector<Int128> matrices;
};

// Keeps one row and column for each vertex that a piece shares with the other arcs.
ExternalDistancesAnswer external_pieces(const InputGraph& graph, const UnloadedPieces& unloaded);

}  // namespace pram::lab
