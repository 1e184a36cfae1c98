// What the catalog entries of planar algorithms share.
#pragma once

#include <pram/lab/catalog/algorithm.hpp>
#include <pram/lab/catalog/embedding.hpp>
#include <pram/lab/catalog/shared/decomposition.hpp>
#include <pram/sim/load.hpp>

namespace pram::lab {

// For Algorithm::uncounted.
inline constexpr const char* uncounted_embedding =
    "the planar embedding by Boost.Graph, with the edges that connect its components";

// Dart::arc is a position in the Graph of load_graph. Throws BadInput unless the input is planar.
template <Machine M>
PlaneGraph<M> load_plane_graph(M& m, const Input& input) {
  const Embedding embedding = embed(input);
  return {load(m, "dart offsets", embedding.offsets), load(m, "darts", embedding.darts)};
}

// Colours the vertices by their pieces of one level, and says so in the legend.
void colour_pieces(const Input& input, viz::GraphDrawing& drawing);

// For Algorithm::draw: those colours, with the cuts marked.
void draw_decomposition(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

}  // namespace pram::lab
