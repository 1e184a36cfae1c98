// Connected components and a spanning forest, by hooking each tree to its least neighbour (after
// Shiloach and Vishkin, "An O(log n) Parallel Connectivity Algorithm"). Every two rounds halve the
// unfinished trees. CRCW-combining; work O((n log n + m) log n), depth O(log² n).
#pragma once

#include <limits>

#include <pram/algorithms/graph/ids.hpp>
#include <pram/algorithms/primitives/sequence.hpp>

namespace pram {

struct EdgeEnds {
  Vertex one;
  Vertex other;

  void show(auto field) const {
    field(one);
    field(other);
  }
};

template <Machine M>
struct SpanningForest {
  Array<M, Vertex> root;  // the least vertex of each vertex's component
  Array<M, ArcId> edges;  // by vertex: each edge of the forest once, and no_arc for the roots
};

namespace detail {

// A rank and a 32-bit number in one word, so that write_min picks the number of the least rank.
constexpr Int ranked_number(Index rank, Index number) {
  return rank << 32 | static_cast<std::uint32_t>(number);
}
constexpr Index rank_part(Int word) {
  return word >> 32;
}
constexpr std::int32_t number_part(Int word) {
  return static_cast<std::int32_t>(word);
}
inline constexpr Int last_ranked = std::numeric_limits<Int>::max();

// Pointer jumping that stops as soon as every parent is a root.
template <Machine M>
void point_to_roots(M& m, Array<M, Vertex>& parent) {
  Array<M, bool> moved(m, "moved", 1);
  for ([[maybe_unused]] const Index turn : m.log_turns(parent.size())) {
    moved[0] = false;
    m.step(parent.size(), [&](Index v) {
      const Vertex above = parent[v];
      const Vertex further = parent[above];
      if (further == above) return;
      parent[v] = further;
      moved[0].write_common(true);
    });
    if (!moved[0]) break;
  }
}

}  // namespace detail

template <Machine M>
SpanningForest<M> spanning_forest(M& m, Index n, const Array<M, EdgeEnds>& edges) {
  SpanningForest<M> forest{Array<M, Vertex>(m, "component", n),
                           Array<M, ArcId>(m, "forest edges", n)};
  Array<M, Int> offer(m, "offers", n);
  m.foreach(n, [&](Index v) {
    forest.root[v] = detail::as_vertex(v);
    forest.edges[v] = no_arc;
    offer[v] = detail::last_ranked;
  });
  Array<M, bool> hooked(m, "hooked", 1);
  for ([[maybe_unused]] const Index round : m.log_turns(n)) {
    hooked[0] = false;
    for_each(m, edges, [&](const EdgeEnds& ends, Index e) {
      const Vertex a = forest.root[ends.one];
      const Vertex b = forest.root[ends.other];
      if (a == b) return;
      offer[greater(a, b)].write_min(detail::ranked_number(lesser(a, b), e));
      hooked[0].write_common(true);
    });
    if (!hooked[0]) break;
    m.foreach(n, [&](Index v) {
      const Int best = offer[v];
      if (best == detail::last_ranked) return;
      forest.root[v] = detail::as_vertex(detail::rank_part(best));
      forest.edges[v] = detail::number_part(best);
      offer[v] = detail::last_ranked;
    });
    detail::point_to_roots(m, forest.root);
  }
  return forest;
}

}  // namespace pram
