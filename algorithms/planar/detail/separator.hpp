// Splitting a connected plane graph of n ≥ 4 nodes and degree at most 3 into two connected parts of
// at least n / 4 nodes, with at most 2√(n + 4) + 3 edges between them. The cut is a simple cycle of
// the dual. It is found as in Lipton and Tarjan, "A Separator Theorem for Planar Graphs": a
// fundamental cycle of a breadth-first tree, shortened by two levels of the search.
#pragma once

#include <pram/algorithms/planar/detail/face_search.hpp>

namespace pram::detail {

template <Machine M>
struct Bisection {
  Array<M, bool> side;  // by node
  Index cut;            // edges between the sides
};

template <Machine M>
Bisection<M> bisection(M& m, const Array<M, ArcId>& twin, Array<M, bool> side) {
  Array<M, Index> cut(m, "cut size", 1, 0);
  m.foreach(twin.size(), [&](Index d) {
    if (side[tail_node(d)] && !side[tail_node(twin[d])]) cut[0].write_add(1);
  });
  return {std::move(side), cut[0]};
}

template <Machine M>
Walks<M> tour_of(M& m, const Array<M, ArcId>& tree_twin) {
  Walks<M> tour = faces_of(m, tree_twin);
  if (tour.count() != 1) throw BadInput("the darts do not form a connected plane graph");
  return tour;
}

// The two sides of an edge of the tree.
template <Machine M>
Bisection<M> split_tour(M& m, const Array<M, ArcId>& twin, const Walks<M>& tour, ArcId removed) {
  const Subtour subtree{tour.place[removed], tour.place[twin[removed]], twin.size()};
  return bisection(m, twin, tabulate(m, "side", twin.size() / 3, [&](Index x) {
                     return subtree.contains(tour.place[3 * x]);
                   }));
}

template <Machine M>
struct TreeCut {
  Bisection<M> parts;
  Vertex end;  // of the tree edge that was removed
};

// Some edge of a tree of degree 3 has (n - 1) / 3 nodes on each side. Only the edges of the two
// search paths to its faces also join the sides, so it takes one whose paths are short.
template <Machine M>
TreeCut<M> fundamental_cut(M& m, const Array<M, ArcId>& twin, const FaceSearch<M>& search) {
  const Index n = twin.size() / 3;
  const Walks<M> tour = tour_of(m, search.tree_twin);
  Array<M, Int> best(m, "best tree edge", 1, last_ranked);
  m.foreach(3 * n, [&](Index d) {
    const Index nodes = Subtour{tour.place[d], tour.place[search.tree_twin[d]], 3 * n}.length() / 3;
    if (3 * nodes < n - 1 || 2 * nodes > n) return;
    const Index cycle = search.level[d] + search.level[twin[d]] + 1;
    best[0].write_min(ranked_number(2 * cycle * n / nodes, d));
  });
  const ArcId removed = number_part(best[0]);
  return {split_tour(m, twin, tour, removed), tail_node(removed)};
}

// Makes roots of `start` and of its ancestors, which are at most `height`.
template <Machine M>
void cut_off_ancestors(M& m, Array<M, Vertex>& parent, Vertex start, Index height) {
  Array<M, Vertex> jump = copy_of(m, "jumps", parent);
  parent[start] = start;
  for ([[maybe_unused]] const Index reach : m.doubling(height + 1)) {
    m.step(parent.size(), [&](Index x) {
      const Vertex above = jump[x];
      if (parent[x] == x) parent[above].write_common(above);
      jump[x] = jump[above];
    });
  }
}

// A node's level is the least of its faces, and K(i) is the component of `centre` among the nodes
// of level at least i. Returns for each node the last i with the node in K(i).
template <Machine M>
Array<M, ArcId> nesting_around(M& m, const Array<M, ArcId>& twin, const FaceSearch<M>& search,
                               Vertex centre) {
  const Index n = twin.size() / 3;
  const Array<M, ArcId> level = tabulate(m, "node level", n, [&](Index x) {
    const Index two = lesser(search.level[3 * x], search.level[3 * x + 1]);
    return static_cast<ArcId>(lesser(two, search.level[3 * x + 2]));
  });
  // The connected sets of one level form a tree, since each borders just one of the level below.
  const Array<M, Vertex> layer =
      spanning_forest(m, n,
                      tabulate(m, "level edges", 3 * n,
                               [&](Index d) {
                                 const Vertex x = tail_node(d);
                                 const Vertex y = tail_node(twin[d]);
                                 return EdgeEnds{x, level[x] == level[y] ? y : x};
                               }))
          .root;
  Array<M, Vertex> below = copy_of(m, "layer below", layer);
  m.foreach(3 * n, [&](Index d) {
    const Vertex x = tail_node(d);
    const Vertex y = tail_node(twin[d]);
    if (level[y] < level[x]) below[layer[x]].write_common(layer[y]);
  });
  cut_off_ancestors(m, below, layer[centre], level[centre]);
  point_to_roots(m, below);
  return tabulate(m, "nesting", n, [&](Index x) -> ArcId { return level[below[x]]; });
}

// K(low) has more than half of the nodes and K(high) at most half.
struct Ring {
  Index low;
  Index high;
};

// Each level of the ring costs the cut two edges, and each rim its own.
template <Machine M>
Ring cheapest_ring(M& m, const Array<M, ArcId>& twin, const Array<M, ArcId>& nesting, Index top) {
  Array<M, Index> nodes(m, "nodes by level", top + 2, 0);
  Array<M, Index> rim(m, "rim sizes", top + 2, 0);
  m.foreach(twin.size(), [&](Index d) {
    const ArcId own = nesting[tail_node(d)];
    if (d % 3 == 0) nodes[own].write_add(1);
    if (nesting[tail_node(twin[d])] < own) rim[own].write_add(1);
  });
  const Array<M, Index> outside = offsets_of(m, nodes);
  Array<M, Int> best(m, "best rims", 2, last_ranked);
  m.foreach(top + 2, [&](Index i) {
    const Index inwards = top + 1 - i;
    if (2 * outside[i] < nesting.size()) {
      best[0].write_min(ranked_number(rim[i] + 2 * inwards, i));
    } else {
      best[1].write_min(ranked_number(rim[i] + 2 * i, inwards));
    }
  });
  return {number_part(best[0]), top + 1 - number_part(best[1])};
}

// The ring and the tree cut make four parts, and the largest becomes one side. If it is a half of
// the ring, it takes the outside along where that would be cut off from the rest.
template <Machine M>
Bisection<M> ring_cut(M& m, const Array<M, ArcId>& twin, const FaceSearch<M>& search,
                      const TreeCut<M>& tree) {
  enum Part : std::uint8_t { one_half, other_half, outside, inside };
  const Array<M, ArcId> nesting = nesting_around(m, twin, search, tree.end);
  const Ring ring = cheapest_ring(m, twin, nesting, nesting[tree.end]);
  const auto half_of = [&](Index x) { return tree.parts.side[x] ? one_half : other_half; };
  const auto part_of = [&](Index x) {
    const ArcId own = nesting[x];
    return own < ring.low ? outside : own >= ring.high ? inside : half_of(x);
  };
  Array<M, Index> nodes(m, "nodes by part", 4, 0);
  Array<M, Index> contacts(m, "contacts of the outside", 2, 0);
  m.foreach(twin.size(), [&](Index d) {
    const Part part = part_of(tail_node(d));
    if (d % 3 == 0) nodes[part].write_add(1);
    if (part != outside) return;
    contacts[half_of(tail_node(d))].write_add(1);
    contacts[half_of(tail_node(twin[d]))].write_add(1);
  });
  Index chosen = 0;
  for (Index part = 1; part < 4; ++part) {
    if (nodes[part] > nodes[chosen]) chosen = part;
  }
  const bool with_outside = chosen < outside && contacts[1 - chosen] == 0;
  return bisection(m, twin, tabulate(m, "side", nesting.size(), [&](Index x) {
                     const Part part = part_of(x);
                     return part == chosen || (part == outside && with_outside);
                   }));
}

template <Machine M>
Bisection<M> separate(M& m, const Array<M, ArcId>& twin, const Walks<M>& faces) {
  const FaceSearch<M> search = search_faces(m, twin, faces);
  TreeCut<M> tree = fundamental_cut(m, twin, search);
  if (tree.parts.cut * tree.parts.cut <= twin.size() / 3) return std::move(tree.parts);
  Bisection<M> shortened = ring_cut(m, twin, search, tree);
  return std::move(shortened.cut < tree.parts.cut ? shortened : tree.parts);
}

}  // namespace pram::detail
