// Splitting the pieces level by level, all those of a level at once.
#pragma once

#include <pram/algorithms/graph/graph.hpp>
#include <pram/algorithms/planar/decomposition.hpp>
#include <pram/algorithms/planar/detail/clustered_cut.hpp>

namespace pram::detail {

// The pieces are ranges of `order`, and darts still have their first numbers. The arrays by level
// and by piece have room to spare.
template <Machine M>
struct PieceTree {
  Array<M, Vertex> order;
  Array<M, Vertex> place;  // by node, in `order`
  Index level_count = 0;
  Array<M, Index> levels;
  Array<M, Piece> pieces;
  Array<M, Index> cut_sizes;    // by piece, in darts
  Array<M, Index> exit_counts;  // by piece
  Array<M, Exit> exits;         // piece by piece
};

// Lists the exits as the faces pass them, and returns the number of holes.
template <Machine M>
Index walk_holes(M& m, const Walks<M>& faces, const Array<M, ArcId>& exit_dart, Index p,
                 PieceTree<M>& tree, Slice<M, Exit> exits) {
  const Array<M, Index> places = positions_where(
      m, exit_dart.size(), [&](Index i) { return exit_dart[faces.darts.values[i]] != no_arc; });
  const auto dart = [&](Index i) -> ArcId { return faces.darts.values[places[i]]; };
  const Array<M, Index> opened =
      offsets_of(m, delayed(places.size(), [&](Index i) -> Index {
                   return i == 0 || faces.walk_of[dart(i)] != faces.walk_of[dart(i - 1)] ? 1 : 0;
                 }));
  m.foreach(places.size(), [&](Index i) {
    exits[i] = {exit_dart[dart(i)], static_cast<std::int32_t>(opened[i + 1] - 1)};
  });
  tree.exit_counts[p] = places.size();
  return opened[places.size()];
}

// Moves the first child's nodes to the front of the piece, and returns how many they are.
template <Machine M>
Index sort_by_side(M& m, Slice<M, Vertex> nodes, const Array<M, bool>& side) {
  const Array<M, Index> before = offsets_of(m, side);
  const Index first = before[nodes.size()];
  m.step(nodes.size(), [&](Index i) {
    const Index ahead = before[i];
    nodes[side[i] ? ahead : first + i - ahead] = nodes[i];
  });
  return first;
}

// Finds the exits of piece p. If it is to have children, splits it and makes them.
template <Machine M>
void split_piece(M& m, const CubicGraph<M>& graph, Index p, Index child, CutMethod method,
                 PieceTree<M>& tree, Array<M, Exit>& found) {
  Piece piece = tree.pieces[p];
  const Index n = piece.size();
  Array<M, ArcId> twin(m, "twins in piece", 3 * n);
  Array<M, ArcId> exit_dart(m, "exit darts", 3 * n);
  m.foreach(3 * n, [&](Index d) {
    const auto own = static_cast<ArcId>(3 * tree.order[piece.begin + d / 3] + d % 3);
    const ArcId back = graph.darts[own]->twin;
    const Vertex head = tree.place[tail_node(back)];
    twin[d] = piece.contains(head) ? 3 * (head - piece.begin) + back % 3 : static_cast<ArcId>(d);
    exit_dart[d] = piece.contains(head) ? no_arc : own;
  });
  const Walks<M> faces = faces_of(m, twin);
  piece.holes = static_cast<std::int32_t>(
      walk_holes(m, faces, exit_dart, p, tree, found.slice(3 * piece.begin, 3 * piece.end)));
  m.observe("piece holes", piece.holes);

  Index cut = 0;
  if (n > most_leaf_nodes) {
    const Bisection<M> parts = find_cut(m, twin, faces, method);
    const Index first = sort_by_side(m, tree.order.slice(piece.begin, piece.end), parts.side);
    const Vertex middle = as_vertex(piece.begin + first);
    piece.child = static_cast<PieceId>(child);
    tree.pieces[child] = {piece.begin, middle, static_cast<PieceId>(p), no_piece, 0};
    tree.pieces[child + 1] = {middle, piece.end, static_cast<PieceId>(p), no_piece, 0};
    cut = parts.cut;
    m.observe("cut percent", cut_percent(cut, n));
    m.observe("child percent", 100 * lesser(first, n - first) / n);
  }
  tree.cut_sizes[p] = 2 * cut;
  tree.pieces[p] = piece;
}

template <Machine M>
PieceTree<M> piece_tree(M& m, const CubicGraph<M>& graph, CutMethod method) {
  const Index n = graph.node_count();
  PieceTree<M> tree{
      .order = all_vertices(m, "node order", n),
      .place = Array<M, Vertex>(m, "node places", n),
      .levels = Array<M, Index>(m, "levels", n + 1),
      .pieces = Array<M, Piece>(m, "pieces", n),  // a leaf below the root has at least 3 nodes
      .cut_sizes = Array<M, Index>(m, "cut sizes", n),
      .exit_counts = Array<M, Index>(m, "exit counts", n)};
  Array<M, Exit> found(m, "exits of a level", 3 * n);
  tree.pieces[0] = {0, as_vertex(n), no_piece, no_piece, 0};
  tree.levels[0] = 0;
  Index begin = 0;
  Index end = 1;
  for ([[maybe_unused]] const Index level : m.log_turns(n)) {
    tree.levels[++tree.level_count] = end;
    const Array<M, Index> children =
        offsets_of(m, delayed(end - begin, [&](Index i) -> Index {
                     return tree.pieces[begin + i]->size() > most_leaf_nodes ? 2 : 0;
                   }));
    m.foreach(n, [&](Index i) { tree.place[tree.order[i]] = as_vertex(i); });
    m.foreach(end - begin, [&](Index i) {
      split_piece(m, graph, begin + i, end + children[i], method, tree, found);
    });
    tree.exits = flatten(m, 1 + end - begin, [&](Index i) {
                   if (i == 0) return tree.exits.slice();
                   const Index start = 3 * tree.pieces[begin + i - 1]->begin;
                   return found.slice(start, start + tree.exit_counts[begin + i - 1]);
                 }).values;
    begin = std::exchange(end, end + children[end - begin]);
    if (begin == end) break;
  }
  return tree;
}

}  // namespace pram::detail
