// Graphs that are made of what lies outside a piece, and of a guest within it. None of this reads a
// weight. CRCW-combining; for a piece with b exits, work O(b²) and depth O(log n).
//
// An exit stands for the node at its head. The outside of a piece may fall into several components,
// at most one for each ancestor. Each is a clique of its own, so that no entry is infinite, and its
// exits lie on one of its faces, in the order in which the piece lists them.
#pragma once

#include <pram/algorithms/planar/dense_distance_graphs.hpp>

namespace pram::detail {

// By position in Decomposition::exits.values; the values count within a piece.
template <Machine M>
struct OuterComponents {
  Array<M, Vertex> leader;  // the first exit into the same component
  Array<M, Vertex> size;    // the exits into it
  Array<M, Vertex> number;  // the exit's place when they are sorted by component
};

// One part: the exits of `host` by their numbers, and then the guests.
struct GuestVisit {
  PieceId host;
  PieceId guest;  // the piece whose nodes the guests are, if they are nodes
  Index guests;
};

struct Seat {
  Vertex row = no_vertex;  // in the matrix of the host's outside, or of the guest's inner graph
  Vertex clique = 0;       // the size of the clique that begins here
};

struct OuterLink {
  Vertex to = no_vertex;
  ArcId dart = inner_arc;  // which gives its length; inner_arc for zero
};

template <Machine M>
struct OuterGraphs {
  Array<M, GuestVisit> visits;
  Parts<M> parts;
  Array<M, Seat> seats;
  Array<M, OuterLink> links;  // three places for each vertex; every link has one back

  // Only where the guests are nodes. An exit's number is the same in all visits to its host,
  // and the one whose guest it leaves writes it.
  Array<M, Vertex> node_number;  // by node of a guest
  Array<M, Vertex> exit_number;  // by exit dart of a host
};

// The parts with their exits seated, and no links yet.
template <Machine M>
PRAM_COMPILE_ONCE OuterGraphs<M> seat_exits(M& m, const Decomposition<M>& decomposition,
                                            const OuterComponents<M>& components,
                                            Array<M, GuestVisit> visits) {
  OuterGraphs<M> outer;
  outer.parts =
      parts_at(m, offsets_of(m, mapped(visits, [&](const GuestVisit& visit) {
                               return decomposition.exits[visit.host].size() + visit.guests;
                             })));
  outer.seats = Array<M, Seat>(m, "seats", outer.parts.vertex_count(), Seat{});
  outer.links = Array<M, OuterLink>(m, "links", 3 * outer.parts.vertex_count(), OuterLink{});
  for_each(m, visits, [&](const GuestVisit& visit, Index part) {
    const Index first = outer.parts.first[part];
    const Index begin = decomposition.exits.offsets[visit.host];
    m.foreach(decomposition.exits.offsets[visit.host + 1] - begin, [&](Index i) {
      const Vertex clique =
          components.leader[begin + i] == i ? components.size[begin + i].read() : 0;
      outer.seats[first + components.number[begin + i]] = Seat{as_vertex(i), clique};
    });
  });
  outer.visits = std::move(visits);
  return outer;
}

// The outside of each host with its guest put back, and the edges between them. The guests are
// disjoint. A child of the host brings its boundary, and a leaf that visits itself all its nodes.
template <Machine M>
PRAM_COMPILE_ONCE OuterGraphs<M> outer_graphs(M& m, const Decomposition<M>& decomposition,
                                              const OuterComponents<M>& components,
                                              Array<M, GuestVisit> visits) {
  const CubicGraph<M>& cubic = decomposition.graph;
  OuterGraphs<M> outer = seat_exits(m, decomposition, components, std::move(visits));
  outer.node_number = Array<M, Vertex>(m, "number of node", cubic.node_count());
  outer.exit_number = Array<M, Vertex>(m, "number of exit", cubic.darts.size());
  for_each(m, outer.visits, [&](const GuestVisit& visit, Index part) {
    const Piece guest = decomposition.pieces[visit.guest];
    const auto boundary = decomposition.boundary[visit.guest];
    const auto exits = decomposition.exits[visit.host];
    const Index first = outer.parts.first[part];
    m.foreach(visit.guests, [&](Index j) {
      const Vertex place = as_vertex(j);
      const BoundaryNode own = visit.guest == visit.host
                                   ? BoundaryNode{guest.begin + place, 0, place, no_vertex}
                                   : boundary[j].read();
      outer.node_number[own.node] = as_vertex(exits.size() + j);
      outer.seats[first + exits.size() + j] = Seat{own.inner, as_vertex(j == 0 ? visit.guests : 0)};
    });
    const Index begin = decomposition.exits.offsets[visit.host];
    for_each(m, exits, [&](const Exit& exit, Index i) {
      const ArcId dart = exit.dart;
      if (!guest.contains(tail_node(dart))) return;
      const Vertex beyond = components.number[begin + i];
      const Vertex within = outer.node_number[tail_node(dart)];
      outer.exit_number[dart] = beyond;
      outer.links[3 * (first + within) + dart % 3] = OuterLink{beyond, dart};
      outer.links[3 * (first + beyond)] = OuterLink{within, cubic.darts[dart]->twin};
    });
  });
  return outer;
}

// The number of a dart's head. The dart starts in the host, and ends in the guest or outside.
template <Machine M>
Index head_number(const Decomposition<M>& decomposition, const OuterGraphs<M>& outer,
                  const Piece& guest, Index dart) {
  const Vertex head = decomposition.graph.darts[dart]->head;
  return guest.contains(head) ? outer.node_number[head].read() : outer.exit_number[dart].read();
}

// Where the cliques, their entries, the arcs and the answers go.
template <Machine M>
struct OuterLayout {
  Segments<M, Clique> cliques;
  Index entries;
  Array<M, Index> links_before;  // by vertex
  Array<M, Index> matrices;      // by part
};

template <Machine M>
PRAM_COMPILE_ONCE OuterLayout<M> lay_out(M& m, const OuterGraphs<M>& outer) {
  const Parts<M>& parts = outer.parts;
  const Index n = parts.vertex_count();
  Array<M, Index> cliques(m, "cliques before", n + 1);
  Array<M, Index> entries(m, "entries before", n + 1);
  OuterLayout<M> layout{.links_before = Array<M, Index>(m, "links before", n + 1),
                        .matrices = Array<M, Index>(m, "offsets", parts.count() + 1)};
  cliques[0] = 0;
  entries[0] = 0;
  layout.links_before[0] = 0;
  m.foreach(n, [&](Index v) {
    const Index size = outer.seats[v]->clique;
    cliques[v + 1] = lesser(size, 1);
    entries[v + 1] = size * size;
    Index links = 0;
    for (Index j = 0; j < 3; ++j) links += outer.links[3 * v + j]->to == no_vertex ? 0 : 1;
    layout.links_before[v + 1] = links;
  });
  add_up(m, cliques.slice());
  add_up(m, entries.slice());
  add_up(m, layout.links_before.slice());
  layout.entries = entries[n];
  layout.cliques = {Array<M, Index>(m, "offsets", parts.count() + 1),
                    Array<M, Clique>(m, "cliques", cliques[n])};
  m.foreach(parts.count() + 1, [&](Index part) {
    layout.cliques.offsets[part] = cliques[parts.first[part]];
    const Index b = part == 0 ? 0 : parts.size(part - 1);
    layout.matrices[part] = b * b;
  });
  add_up(m, layout.matrices.slice());
  m.foreach(n, [&](Index v) {
    const Index size = outer.seats[v]->clique;
    if (size == 0) return;
    layout.cliques.values[cliques[v]] = Clique{v - parts.first[parts.part_of[v]], size, entries[v]};
  });
  return layout;
}

}  // namespace pram::detail
