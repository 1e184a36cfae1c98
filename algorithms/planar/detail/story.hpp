// The frames of planar-sssp's story. A vertex is shown in the piece that has its first node.
#pragma once

#include <pram/algorithms/apsp/length.hpp>
#include <pram/algorithms/planar/decomposition.hpp>
#include <pram/algorithms/sssp/detail/story.hpp>

namespace pram::detail {

// The pieces of a level, with the leaves above it. Returns how many they are.
template <Machine M>
Index show_pieces(StoryFrame& frame, const Decomposition<M>& tree, Index level) {
  const auto show_boundary = [&](Index id) {
    for (const BoundaryNode own : tree.boundary[id]) {
      frame.vertex(tree.graph.vertex_of[own.node])
          .mark(StoryLook::special, "next to a cut, or to the last one");
    }
  };
  Index count = 0;
  for (Index id = 0; id < tree.levels[level + 1]; ++id) {
    const Piece piece = tree.pieces[id];
    if (id < tree.levels[level] && !piece.is_leaf()) continue;
    for (Index v = 0; v < tree.graph.node_of.size(); ++v) {
      if (piece.contains(tree.graph.node_of[v]))
        frame.vertex(v).group(count, "each colour is a piece");
    }
    show_boundary(id);
    ++count;
  }
  if (level == 0 && tree.level_count() > 1) {
    show_boundary(1);
    show_boundary(2);
  }
  return count;
}

template <CellValue Path, Machine M>
void tell_merge(M& m, const Decomposition<M>& tree, Index level) {
  if constexpr (ShownAsNumber<Path>) {
    m.story(tree.pieces, [&](auto& frame) {
      const Index pieces = show_pieces(frame, tree, level);
      if (tree.level_count() == 1) {
        frame.say("The graph is small enough to be one piece, which finds all its distances.");
      } else if (level == 0) {
        frame.say(
            "The last merge gives all distances between the ringed vertices, in the whole graph.");
      } else if (level + 1 == tree.level_count()) {
        frame.say("The graph is cut into ", pieces,
                  " pieces. Each needs a table of the distances between its ringed vertices.");
      } else {
        frame.say("Pairs merge at once, leaving ", pieces,
                  " pieces. A new table comes from the two old ones and the cut.");
      }
    });
  }
}

// After the step on this level. The way up is one frame.
template <Machine M, CellValue Path>
void tell_relaxation(M& m, const Decomposition<M>& tree, Index level,
                     const Array<M, Length<Path>>& labels, Index step) {
  if constexpr (ShownAsNumber<Path>) {
    m.story(tree.pieces, [&](auto& frame) {
      if (step + 1 < tree.level_count()) return;
      const Index pieces = show_pieces(frame, tree, level);
      frame.explain("Below a name: its distance from the source, as far as known.");
      Array<M, Length<Path>> best(m, "best", tree.graph.node_of.size(), {});
      for (Index node = 0; node < labels.size(); ++node) {
        const Length<Path> label = labels[node];
        const Vertex v = tree.graph.vertex_of[node];
        if (!label.exists() || (best[v]->exists() && best[v]->weight < label.weight)) continue;
        best[v] = label;
        frame.vertex(v).mark(StoryLook::done, "has a distance").write(label.weight);
      }
      if (tree.level_count() == 1) {
        frame.say("The source reads its distances from that table.");
      } else if (level == 0) {
        frame.say(
            "From the source, one step through each ever larger piece's table reaches those "
            "vertices.");
      } else {
        frame.say("One step carries the distances down into ", pieces, " pieces at once.");
      }
    });
  }
}

}  // namespace pram::detail
