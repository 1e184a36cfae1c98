#include <pram/lab/topics/planar/external_pieces.hpp>

#include <algorithm>
#include <map>

#include <pram/lab/catalog/load_graph.hpp>

namespace pram::lab {
namespace {

// Those with an end at one of the piece's nodes.
std::vector<ArcId> arcs_at_piece(const Piece& piece, const std::vector<Dart>& darts,
                                 const RowOrder& order) {
  std::vector<ArcId> arcs;
  for (Index i = 3 * Index{piece.begin}; i < 3 * Index{piece.end}; ++i) {
    const Dart dart = darts[i];
    if (dart.arc >= 0) arcs.push_back(order.ids[dart.arc]);
    const ArcId back = darts[dart.twin].arc;
    if (back >= 0 && !piece.contains(dart.head)) arcs.push_back(order.ids[back]);
  }
  std::ranges::sort(arcs);
  return arcs;
}

}  // namespace

ExternalDistancesAnswer external_pieces(const InputGraph& graph, const UnloadedPieces& unloaded) {
  const RowOrder order = row_order(graph);
  std::vector<Index> degree(graph.vertex_count());
  std::vector<Index> inside(graph.vertex_count());
  const auto count_ends = [&](const std::vector<ArcId>& arcs, std::vector<Index>& ends, int sign) {
    for (const ArcId arc : arcs) {
      ends[graph.tails[arc]] += sign;
      ends[graph.heads[arc]] += sign;
    }
  };
  count_ends(order.ids, degree, 1);

  ExternalDistancesAnswer answer;
  for (Index p = 0, start = 0; p < std::ssize(unloaded.pieces); ++p) {
    ExternalPiece piece{.parent = unloaded.pieces[p].parent,
                        .arcs = arcs_at_piece(unloaded.pieces[p], unloaded.darts, order)};
    const Index begin = unloaded.exit_offsets[p];
    const Index b = unloaded.exit_offsets[p + 1] - begin;
    std::map<Vertex, Index> exit_to;
    count_ends(piece.arcs, inside, 1);
    for (Index i = 0; i < b; ++i) {
      const Vertex v = unloaded.vertex_of[unloaded.darts[unloaded.exits[begin + i].dart].head];
      if (inside[v] > 0 && inside[v] < degree[v]) exit_to.emplace(v, i);
    }
    count_ends(piece.arcs, inside, -1);
    for (const auto& [u, row] : exit_to) {
      piece.vertices.push_back(u);
      for (const auto& [v, column] : exit_to) {
        piece.matrix.push_back(unloaded.matrices[start + row * b + column]);
      }
    }
    start += b * b;
    answer.pieces.push_back(std::move(piece));
  }
  return answer;
}

}  // namespace pram::lab
