// From external distances between nodes to those between vertices. A piece that takes the middle of
// a vertex's path leaves its ends apart, and one more merge joins them. This is the difficulty with
// holes that are not simple, which the paper leaves to a footnote. The bounds are those of
// external_graphs.
#pragma once

#include <pram/algorithms/planar/external_graphs.hpp>

namespace pram {
namespace detail {

// By position in Decomposition::exits.values: the piece's next exit to the same vertex, counted
// within the piece, unless the vertex's own path joins the two outside. Otherwise no_vertex.
template <Machine M, CellValue Path>
Array<M, Vertex> parted_exits(M& m, const Decomposition<M>& decomposition,
                              const Segments<M, Length<Path>>& matrices) {
  const CubicGraph<M>& cubic = decomposition.graph;
  Array<M, Vertex> next(m, "parted exits", decomposition.exits.values.size());
  m.foreach(decomposition.pieces.size(), [&](Index piece) {
    const Index begin = decomposition.exits.offsets[piece];
    const Vertex b = as_vertex(decomposition.exits.offsets[piece + 1] - begin);
    Array<M, Vertex> vertex(m, "vertices", b);
    m.foreach(b, [&](Index i) {
      const ArcId dart = decomposition.exits.values[begin + i]->dart;
      vertex[i] = cubic.vertex_of[cubic.darts[dart]->head];
      next[begin + i] = b;
    });
    m.foreach(Index{b} * b, [&](Index cell) {
      const Index i = cell / b;
      const Vertex j = as_vertex(cell % b);
      if (i < j && vertex[i] == vertex[j]) next[begin + i].write_min(j);
    });
    const auto matrix = matrices[piece];
    m.foreach(b, [&](Index i) {
      if (const Vertex j = next[begin + i]; j < b) {
        const Length<Path> between = matrix[i * b + j];
        if (!between.exists() || between.hops > 0) return;
      }
      next[begin + i] = no_vertex;
    });
  });
  return next;
}

// A part for each piece with parted exits. No arc may join two vertices of a clique, so a guest
// stands between the two of each pair.
template <Machine M>
OuterGraphs<M> rejoined_graphs(M& m, const Decomposition<M>& decomposition,
                               const OuterComponents<M>& components, const Array<M, Vertex>& next) {
  const Array<M, Index>& offsets = decomposition.exits.offsets;
  const Array<M, Index> before = offsets_of(
      m, mapped(next, [&](Vertex partner) -> Index { return partner == no_vertex ? 0 : 1; }));
  const auto pairs = [&](Index piece) {
    return before[offsets[piece + 1]] - before[offsets[piece]];
  };
  const Array<M, Index> hosts = positions_where(m, decomposition.pieces.size(),
                                                [&](Index piece) { return pairs(piece) > 0; });
  OuterGraphs<M> outer =
      seat_exits(m, decomposition, components, tabulate(m, "visits", hosts, [&](Index host) {
                   return GuestVisit{static_cast<PieceId>(host), no_piece, pairs(host)};
                 }));
  for_each(m, hosts, [&](Index host, Index part) {
    const Index begin = offsets[host];
    const Index b = offsets[host + 1] - begin;
    const Index first = outer.parts.first[part];
    m.foreach(b, [&](Index i) {
      const Vertex j = next[begin + i];
      if (j == no_vertex) return;
      const Vertex guest = as_vertex(b + before[begin + i] - before[begin]);
      for (Index side = 0; side < 2; ++side) {
        const Vertex end = components.number[begin + (side == 0 ? i : j)];
        outer.links[3 * (first + guest) + side] = OuterLink{end};
        outer.links[3 * (first + end) + side] = OuterLink{guest};
      }
    });
  });
  return outer;
}

}  // namespace detail

// The matrices of `external`, with each exit now standing for the vertex at its head. They are the
// distances in the digraph without the arcs that have an end at a node of the piece.
template <Machine M, WeightDomain D>
Segments<M, Length<typename D::Path>> external_by_vertex(
    M& m, const Decomposition<M>& decomposition, const Array<M, Length<typename D::Path>>& darts,
    ExternalGraphs<M, typename D::Path> external, const ExternalOptions& options, const D& domain) {
  return m.phase("rejoin", [&] {
    detail::OuterGraphs<M> outer =
        detail::rejoined_graphs(m, decomposition, external.components,
                                detail::parted_exits(m, decomposition, external.matrices));
    m.observe("rejoined pieces", outer.visits.size());
    const auto distances =
        detail::outer_distances<M, D>(m, decomposition, darts, external, outer,
                                      {options, decomposition.graph.node_count(), domain});
    for_each(m, outer.visits, [&](const detail::GuestVisit& visit, Index part) {
      const PieceId piece = visit.host;
      const Index begin = decomposition.exits.offsets[piece];
      const Index b = decomposition.exits.offsets[piece + 1] - begin;
      const auto number = external.components.number.slice(begin, begin + b);
      const auto solved = distances[part];
      const Index width = outer.parts.size(part);
      const Index start = external.matrices.offsets[piece];
      m.foreach(b * b, [&](Index cell) {
        external.matrices.values[start + cell] =
            solved[number[cell / b] * width + number[cell % b]];
      });
    });
    return std::move(external.matrices);
  });
}

}  // namespace pram
