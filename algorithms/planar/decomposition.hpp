// The recursive decomposition of Section 4.1 of Karczmarz and Sankowski, "A Deterministic Parallel
// APSP Algorithm and its Applications". It ignores weights. decompose(m, plane) of decompose.hpp
// computes it, under CRCW-combining.
//
// A piece is a connected set X of nodes of the cubic graph, with the edges between them. Its two
// children partition it, and the edges between the children are its cut. An exit is a dart that
// leaves X, a boundary node has an exit, and a hole is a face of X that holds one.
//
// The smaller child has at least |X| / 4 nodes, a cut has at most 2√(|X| + 4) + 3 edges, and a
// piece of level l has at most l holes. So N nodes have at most 2.41 log₂ N + 1 levels.
#pragma once

#include <pram/algorithms/planar/cubic_graph.hpp>
#include <pram/algorithms/primitives/segments.hpp>

namespace pram {

using PieceId = std::int32_t;

inline constexpr PieceId no_piece = -1;
inline constexpr Index most_leaf_nodes = 8;

// How a piece with many faces is cut. Both keep the promises above. A breadth-first search over the
// faces can be as deep as the piece is large; clusters avoid it, unless they give no short cut.
enum class CutMethod { clustered, searched };

struct Piece {
  Vertex begin;  // its nodes are begin, ..., end - 1
  Vertex end;
  PieceId parent;
  PieceId child;  // the children are child and child + 1; a leaf has no_piece
  std::int32_t holes;

  Index size() const { return end - begin; }
  bool is_leaf() const { return child == no_piece; }
  bool contains(Index node) const { return begin <= node && node < end; }
  void show(auto field) const {
    field(begin);
    field(end);
    field(parent);
    field(child);
    field(holes);
  }
};

// A piece's *inner graph* is what its distances are computed in. For a leaf it is the leaf, whose
// vertex i is node begin + i. Otherwise its vertices are the first child's boundary and then the
// second's, which lie side by side in Decomposition::boundary.values, and it has the children's
// dense distance graphs and the cut arcs.
struct BoundaryNode {
  Vertex node;
  std::int32_t hole;  // from 0 within the piece; a node has exits in one hole only
  Vertex inner;       // its number in the piece's inner graph
  Vertex outer;       // its place in the parent's boundary, or no_vertex

  void show(auto field) const {
    field(node);
    field(hole);
    field(inner);
    field(outer);
  }
};

struct CutArc {
  ArcId dart;
  Vertex tail;  // both are numbers in the piece's inner graph
  Vertex head;

  void show(auto field) const {
    field(dart);
    field(tail);
    field(head);
  }
};

struct Exit {
  ArcId dart;
  std::int32_t hole;

  void show(auto field) const {
    field(dart);
    field(hole);
  }
};

// Pieces are numbered level by level from the root, 0, and within a level in the order of their
// nodes. So each array's part for one level is contiguous. Leaves occur on several levels, and the
// root, which has no boundary, may be one.
template <Machine M>
struct Decomposition {
  CubicGraph<M> graph;     // numbered so that every piece is a range of nodes
  Array<M, Index> levels;  // level l has the pieces levels[l], ..., levels[l + 1] - 1
  Array<M, Piece> pieces;

  // One segment for each piece.
  Segments<M, BoundaryNode> boundary;  // hole by hole, in the order of a walk around each
  Segments<M, Exit> exits;             // in the same order
  Segments<M, CutArc> cut;             // both darts of each edge, sorted by tail; at most 3 a tail

  Index level_count() const { return levels.size() - 1; }
};

}  // namespace pram
