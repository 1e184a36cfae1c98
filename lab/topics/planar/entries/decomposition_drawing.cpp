#include <fmt/core.h>

#include <pram/lab/topics/planar/jobs.hpp>
#include <pram/viz/graph_drawing.hpp>

namespace pram::lab {
namespace {

constexpr int drawn_levels = 3;  // eight pieces, one for each colour

// A piece is named by its way down from the root, with a for a first child and b for a second.
void colour_pieces(const Job& job, viz::GraphDrawing& drawing) {
  Threads m({.threads = 1});
  LoadedEmbedding<Threads> embedding(m, job);
  const Decomposition<Threads> tree =
      m.run([&] { return decompose(m, embedding.take(m), chosen_cuts(job)); });
  for (Vertex v = 0; v < job.input.n(); ++v) {
    viz::DrawnVertex& vertex = drawing.vertices[v];
    Piece piece = tree.pieces[0];
    std::string name;
    vertex.region = 0;
    for (int level = 1; level <= drawn_levels && !piece.is_leaf(); ++level) {
      const int second = tree.pieces[piece.child].read().contains(tree.graph.node_of[v]) ? 0 : 1;
      vertex.region += second << (drawn_levels - level);
      name += second == 0 ? 'a' : 'b';
      piece = tree.pieces[piece.child + second];
    }
    if (vertex.note.empty() && !name.empty()) vertex.note = "piece " + name;
  }
  drawing.legend.push_back(
      tree.level_count() == 1
          ? "The graph is so small that its decomposition is one leaf."
          : fmt::format(
                "Colours: the pieces of level {}. The decomposition has {} pieces on levels "
                "0 to {}.",
                lesser(drawn_levels, tree.level_count() - 1), tree.pieces.size(),
                tree.level_count() - 1));
}

}  // namespace

void draw_decomposition(const Job& job, const Answer&, viz::GraphDrawing& drawing) {
  colour_pieces(job, drawing);
  bool any_cut = false;
  for (viz::DrawnArc& arc : drawing.arcs) {
    const int differing = drawing.vertices[arc.tail].region ^ drawing.vertices[arc.head].region;
    if (differing == 0) continue;
    any_cut = true;
    const int level =
        drawn_levels - static_cast<int>(std::bit_width(static_cast<unsigned>(differing)));
    arc.mark = level == 0 ? viz::Mark::highlight : viz::Mark::answer;
  }
  if (any_cut)
    drawing.legend.emplace_back("Thick lines: the root's cut. Dark lines: the later cuts.");
}

}  // namespace pram::lab
