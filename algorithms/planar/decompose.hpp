// The recursive decomposition of a plane graph; decomposition.hpp says what it is.
//
// CRCW-combining. For N nodes, its work is O(N log³ N). Its depth is O(log³ N) as long as clusters
// of faces give short cuts, which is observed and not proved. Where they do not, it falls back to a
// breadth-first search over faces, with O(log N) more for each level; a long tube has Θ(N) levels.
#pragma once

#include <pram/algorithms/planar/detail/piece_tree.hpp>

namespace pram {
namespace detail {

// Numbers the nodes by their places, and with them the darts of the graph and the exits.
template <Machine M>
void renumber_nodes(M& m, CubicGraph<M>& graph, PieceTree<M>& tree) {
  const auto moved = [&](Index d) {
    return static_cast<ArcId>(3 * tree.place[tail_node(d)] + d % 3);
  };
  m.step(graph.darts.size(), [&](Index d) {
    const Dart dart = graph.darts[d];
    const ArcId own = moved(d);
    const ArcId twin = moved(dart.twin);
    graph.darts[own] = {dart.head == no_vertex ? no_vertex : tail_node(twin), twin, dart.arc};
    if (d % 3 == 0) graph.vertex_of[tail_node(own)] = graph.vertex_of[tail_node(d)];
  });
  m.foreach(graph.node_of.size(),
            [&](Index v) { graph.node_of[v] = tree.place[graph.node_of[v]]; });
  m.foreach(tree.exits.size(), [&](Index i) {
    const Exit exit = tree.exits[i];
    tree.exits[i] = {moved(exit.dart), exit.hole};
  });
}

// Each boundary node stands where its first dart out of the piece does. If it has two, they lie in
// one corner.
template <Machine M>
Segments<M, BoundaryNode> boundaries(M& m, const Decomposition<M>& tree) {
  const Index count = tree.pieces.size();
  Array<M, bool> is_first(m, "first exits", tree.exits.values.size());
  m.foreach(count, [&](Index p) {
    const Piece piece = tree.pieces[p];
    const Index begin = tree.exits.offsets[p];
    m.foreach(tree.exits.offsets[p + 1] - begin, [&](Index j) {
      const ArcId dart = tree.exits.values[begin + j]->dart;
      ArcId first = dart - dart % 3;
      while (piece.contains(tail_node(tree.graph.darts[first]->twin))) ++first;
      is_first[begin + j] = first == dart;
    });
  });
  const Array<M, Index> before = offsets_of(m, is_first);
  Segments<M, BoundaryNode> boundary{
      tabulate(m, "boundary offsets", count + 1,
               [&](Index p) -> Index { return before[tree.exits.offsets[p]]; }),
      Array<M, BoundaryNode>(m, "boundary", before[is_first.size()])};
  m.foreach(is_first.size(), [&](Index i) {
    if (!is_first[i]) return;
    const Exit exit = tree.exits.values[i];
    boundary.values[before[i]] = {tail_node(exit.dart), exit.hole, no_vertex, no_vertex};
  });
  return boundary;
}

// Gives piece p's boundary nodes and cut arcs their numbers in its inner graph. `number` is scratch
// space by node.
template <Machine M>
void link_inner_graph(M& m, Decomposition<M>& tree, Index p, Array<M, Vertex>& number) {
  const Piece piece = tree.pieces[p];
  const auto boundary_of = [&](Index first, Index last) {
    const Index begin = tree.boundary.offsets[first];
    return tree.boundary.values.slice(begin, tree.boundary.offsets[last + 1]);
  };
  Slice<M, BoundaryNode> inner;
  if (!piece.is_leaf()) inner = boundary_of(piece.child, piece.child + 1);
  for_each(m, inner, [&](const BoundaryNode& own, Index i) { number[own.node] = as_vertex(i); });

  const Slice<M, BoundaryNode> own = boundary_of(p, p);
  m.observe("piece boundary", own.size());
  m.observe("piece boundary squared", own.size() * own.size());
  m.foreach(own.size(), [&](Index i) {
    BoundaryNode entry = own[i];
    entry.inner = piece.is_leaf() ? entry.node - piece.begin : number[entry.node].read();
    own[i] = entry;
    if (piece.is_leaf()) return;
    BoundaryNode below = inner[entry.inner];
    below.outer = as_vertex(i);
    inner[entry.inner] = below;
  });
  if (piece.is_leaf()) return;

  const Piece first = tree.pieces[piece.child];
  const auto dart = [&](Index i) { return static_cast<ArcId>(3 * inner[i / 3]->node + i % 3); };
  const Array<M, Index> crossing = positions_where(m, 3 * inner.size(), [&](Index i) {
    const ArcId d = dart(i);
    const Vertex head = tree.graph.darts[d]->head;
    return piece.contains(head) && first.contains(head) != first.contains(tail_node(d));
  });
  const Index begin = tree.cut.offsets[p];
  for_each(m, crossing, [&](Index i, Index j) {
    const ArcId d = dart(i);
    tree.cut.values[begin + j] = {d, tail_node(i), number[tree.graph.darts[d]->head]};
  });
}

}  // namespace detail

template <Machine M>
Decomposition<M> decompose(M& m, const PlaneGraph<M>& plane,
                           CutMethod method = CutMethod::clustered) {
  return m.phase("decomposition", [&] {
    CubicGraph<M> graph = cubic_graph(m, plane);
    const Index nodes = graph.node_count();
    detail::PieceTree<M> split = detail::piece_tree(m, graph, method);
    detail::renumber_nodes(m, graph, split);
    m.observe("cubic nodes", nodes);
    m.observe("piece levels", split.level_count);

    const Index count = split.levels[split.level_count];
    Decomposition<M> tree{
        .graph = std::move(graph),
        .levels = copy_of(m, "levels", split.levels.slice(0, split.level_count + 1)),
        .pieces = copy_of(m, "pieces", split.pieces.slice(0, count)),
        .exits = {offsets_of(m, split.exit_counts.slice(0, count)), std::move(split.exits)},
        .cut = {.offsets = offsets_of(m, split.cut_sizes.slice(0, count))}};
    tree.cut.values = Array<M, CutArc>(m, "cut arcs", tree.cut.offsets[count]);
    tree.boundary = detail::boundaries(m, tree);
    Array<M, Vertex> number(m, "inner numbers", nodes);
    for (const Index level : m.log_turns(nodes)) {
      if (level == tree.level_count()) break;
      const Index begin = tree.levels[level];
      m.foreach(tree.levels[level + 1] - begin,
                [&](Index i) { detail::link_inner_graph(m, tree, begin + i, number); });
    }
    return tree;
  });
}

}  // namespace pram
