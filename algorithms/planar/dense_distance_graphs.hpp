// The dense distance graphs of all pieces, bottom-up (Section 4.2 of Karczmarz and Sankowski, "A
// Deterministic Parallel APSP Algorithm and its Applications"). This is the negative cycle
// detection of Theorem 3. CRCW-common; work Õ(n), depth Õ(n^(1/6)). One decomposition serves any
// number of weightings:
//
//   const auto darts = dart_lengths(m, decomposition.graph, graph.arcs.slice(), domain);
//   const auto dense = dense_distance_graphs(m, decomposition, darts, options, domain);
//   if (!dense.negative_cycle) labels = distances_from(m, decomposition, dense, node, domain);
//
// distances_from is in shortcut_graph.hpp.
#pragma once

#include <pram/algorithms/graph/graph.hpp>
#include <pram/algorithms/planar/decomposition.hpp>
#include <pram/algorithms/planar/detail/story.hpp>
#include <pram/algorithms/planar/merge.hpp>

namespace pram {

// Sums stay within this many times n · the largest weight. It takes a negative cycle to come near:
// before the squaring sees one, a walk can have O(b log b) hops, each a path of the digraph.
inline constexpr int planar_headroom = 1 << 26;

// By dart. An inner dart has length zero, and one without an arc counts as missing.
template <Machine M, WeightDomain D>
Array<M, Length<typename D::Path>> dart_lengths(M& m, const CubicGraph<M>& cubic,
                                                Slice<M, const Arc<typename D::Arc>> arcs,
                                                const D& domain) {
  const Lengths<D> lengths{domain};
  return domain.round([&] {
    return tabulate(m, "dart lengths", cubic.darts, [&](const Dart& dart) {
      if (dart.arc == inner_arc) return lengths.zero();
      return dart.arc == no_arc ? lengths.missing_arc() : lengths.arc(arcs[dart.arc]->weight);
    });
  });
}

// The vertices of a piece's inner graph, as decomposition.hpp defines it.
template <Machine M>
struct InnerVertices {
  Piece piece;
  Slice<M, const BoundaryNode> boundaries;  // of the children

  PRAM_INLINE Index size() const { return piece.is_leaf() ? piece.size() : boundaries.size(); }
  PRAM_INLINE Index node(Index i) const {
    return piece.is_leaf() ? piece.begin + i : boundaries[i]->node;
  }
};

template <Machine M>
InnerVertices<M> inner_vertices(const Decomposition<M>& decomposition, Index id) {
  const Piece piece = decomposition.pieces[id];
  if (piece.is_leaf()) return {piece};
  const Index begin = decomposition.boundary.offsets[piece.child];
  return {piece, decomposition.boundary.values.slice(
                     begin, decomposition.boundary.offsets[piece.child + 2])};
}

// For each piece H the paper's H*: the distances within H between the vertices of its inner graph,
// by rows. DDG_H is the part of it on the numbers BoundaryNode::inner.
template <Machine M, CellValue Path>
struct DenseDistanceGraphs {
  bool negative_cycle = false;  // anywhere in the graph; then there are no matrices
  Segments<M, Length<Path>> matrices;
};

// Copies DDG_H, by rows and in the order of H's boundary, to `out`.
template <Machine M, CellValue Path>
void copy_dense_distance_graph(M& m, const Decomposition<M>& decomposition,
                               const DenseDistanceGraphs<M, Path>& dense, Index piece,
                               Slice<M, Length<Path>> out) {
  const auto boundary = decomposition.boundary[piece];
  const auto matrix = dense.matrices[piece];
  const Index width = inner_vertices(decomposition, piece).size();
  for_each(m, boundary, [&](const BoundaryNode& from, Index u) {
    for_each(m, boundary, [&](const BoundaryNode& to, Index v) {
      out[u * boundary.size() + v] = matrix[from.inner * width + to.inner];
    });
  });
}

namespace detail {

// The edges of the inner graphs that no dense distance graph stands for. Each has two darts, so the
// lists into a vertex and out of it are equally long.
template <Machine M, CellValue Path>
ArcLists<M, Path> explicit_arcs(M& m, const Decomposition<M>& decomposition,
                                const Array<M, Length<Path>>& darts, Index first_piece,
                                const Parts<M>& parts) {
  const CubicGraph<M>& cubic = decomposition.graph;
  Array<M, Vertex> number(m, "inner number", cubic.node_count());
  Array<M, bool> kept(m, "explicit", 3 * parts.vertex_count());
  Array<M, Index> dart_at(m, "dart", kept.size());
  m.foreach(parts.vertex_count(), [&](Index v) {
    const Index part = parts.part_of[v];
    const InnerVertices<M> inner = inner_vertices(decomposition, first_piece + part);
    const Index i = v - parts.first[part];
    const Index node = inner.node(i);
    number[node] = as_vertex(i);
    const Piece child = inner.piece.is_leaf() ? Piece{} : decomposition.pieces[inner.piece.child];
    for (Index j = 0; j < 3; ++j) {
      const Vertex head = cubic.darts[3 * node + j]->head;
      kept[3 * v + j] = inner.piece.contains(head) &&
                        (inner.piece.is_leaf() || child.contains(head) != child.contains(node));
      dart_at[3 * v + j] = 3 * node + j;
    }
  });
  const Array<M, Index> places = positions_of(m, kept);
  const auto list = [&](Direction direction) -> Segments<M, Hop<Path>> {
    const auto offset = [&](Index v) {
      return partition_point(0, places.size(), [&](Index i) { return places[i] < 3 * v; });
    };
    const auto arc = [&](Index i) {
      const Index out = dart_at[places[i]];
      const Dart dart = cubic.darts[out];
      return Hop<Path>{darts[direction == Direction::forward ? out : dart.twin], number[dart.head]};
    };
    return {tabulate(m, "offsets", parts.vertex_count() + 1, offset),
            tabulate(m, "explicit arcs", places.size(), arc)};
  };
  return {.into = list(Direction::backward), .out_of = list(Direction::forward)};
}

// The inner graphs of one level's pieces. The cliques are the next level's pieces, in their order.
template <Machine M, CellValue Path>
DenseUnion<M, Path> inner_graphs(M& m, const Decomposition<M>& decomposition,
                                 const Array<M, Length<Path>>& darts,
                                 const DenseDistanceGraphs<M, Path>& dense, Index level) {
  const Index first = decomposition.levels[level];
  const Index first_child = decomposition.levels[level + 1];
  const Index count = first_child - first;
  DenseUnion<M, Path> graphs;
  graphs.parts = parts_at(m, offsets_of(m, delayed(count, [&](Index part) {
                                          return inner_vertices(decomposition, first + part).size();
                                        })));
  graphs.arcs = explicit_arcs(m, decomposition, darts, first, graphs.parts);
  graphs.cliques.offsets =
      offsets_of(m, delayed(count, [&](Index part) -> Index {
                   return decomposition.pieces[first + part]->is_leaf() ? 0 : 2;
                 }));
  const Index children = graphs.cliques.offsets[count];
  const auto width = [&](Index i) { return decomposition.boundary[first_child + i].size(); };
  const Array<M, Index> entry = offsets_of(m, delayed(children, [&](Index i) {
                                             const Index b = width(i);
                                             return b * b;
                                           }));
  graphs.entries = Array<M, Length<Path>>(m, "dense distance graphs", entry[children]);
  graphs.cliques.values = tabulate(m, "cliques", children, [&](Index i) {
    const Index begin = entry[i];
    copy_dense_distance_graph(m, decomposition, dense, first_child + i,
                              graphs.entries.slice(begin, entry[i + 1]));
    return Clique{i % 2 == 0 ? 0 : width(i - 1), width(i), begin};
  });
  return graphs;
}

// merge(m, graphs, offsets, distances) does what merge_distances does.
template <Machine M, CellValue Path, class Merge>
DenseDistanceGraphs<M, Path> merge_upwards(M& m, const Decomposition<M>& decomposition,
                                           const Array<M, Length<Path>>& darts,
                                           const Merge& merge) {
  return m.phase("dense", [&]() -> DenseDistanceGraphs<M, Path> {
    DenseDistanceGraphs<M, Path> dense;
    auto& [offsets, distances] = dense.matrices;
    offsets = offsets_of(m, delayed(decomposition.pieces.size(), [&](Index piece) {
                           const Index b = inner_vertices(decomposition, piece).size();
                           return b * b;
                         }));
    distances = Array<M, Length<Path>>(m, "distances", offsets[offsets.size() - 1]);
    m.observe("matrix entries", distances.size());
    for (const Index turn : m.log_turns(decomposition.graph.node_count())) {
      const Index level = decomposition.level_count() - 1 - turn;
      if (level < 0) break;
      const auto graphs = inner_graphs(m, decomposition, darts, dense, level);
      const Index first = decomposition.levels[level];
      if (!merge(m, graphs, offsets.slice(first, first + graphs.parts.count()),
                 distances.slice())) {
        return {.negative_cycle = true};
      }
      tell_merge<Path>(m, decomposition, level);
    }
    return dense;
  });
}

}  // namespace detail

// `darts` has a finite length for every dart in use. The pieces of a level share their rounds.
template <Machine M, WeightDomain D>
DenseDistanceGraphs<M, typename D::Path> dense_distance_graphs(
    M& m, const Decomposition<M>& decomposition, const Array<M, Length<typename D::Path>>& darts,
    const MergeOptions& options, const D& domain) {
  using Path = typename D::Path;
  return detail::merge_upwards(
      m, decomposition, darts,
      [&](M&, const DenseUnion<M, Path>& graphs, Slice<M, const Index> offsets,
          Slice<M, Length<Path>> distances) {
        return merge_distances<M, D>(m, graphs, offsets, distances, options, domain);
      });
}

}  // namespace pram
