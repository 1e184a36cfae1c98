// A tree of the faces of a piece with mostly short paths, made without a deep search: clusters of
// faces grow from random head starts and are contracted, again and again. The clustering is after
// Miller, Peng and Xu, "Parallel Graph Decompositions Using Random Shifts".
// CRCW-combining; a contraction has work O(n) and depth O(log n), and O(log n) are expected.
#pragma once

#include <pram/algorithms/planar/detail/face_search.hpp>

namespace pram::detail {

// A dart, as a way from one cluster into another.
struct Crossing {
  Vertex from;
  Vertex to;
  ArcId dart;

  void show(auto field) const {
    field(from);
    field(to);
    field(dart);
  }
};

// An arrival is a ranked_number: a time in ticks, and the centre of the cluster that arrives.
inline constexpr Index ticks_per_round = 1 << 16;
inline constexpr Int one_round = ranked_number(ticks_per_round, 0);
inline constexpr Index longest_head_start = 16;  // in rounds

// In ticks, below the longest; each further two rounds are half as likely. It is a hash and no
// random number, so that a graph has the same pieces in every run and in its drawing.
constexpr Index head_start(Index cluster, Index contraction) {
  auto bits = static_cast<std::uint64_t>(ranked_number(contraction + 1, cluster));
  for (int pass = 0; pass < 3; ++pass) bits = (bits ^ (bits >> 32U)) * 0xbf58476d1ce4e5b9U;
  const Index pairs = lesser(std::countr_zero(bits >> 24U), longest_head_start / 2 - 1);
  return 2 * pairs * ticks_per_round + static_cast<Index>(bits >> 47U);
}

// Lowers each arrival to the earliest. Returns the rounds, at most longest_head_start + 1.
template <Machine M>
Index grow_clusters(M& m, const Array<M, Crossing>& crossings, Array<M, Int>& arrival) {
  Array<M, bool> grew(m, "grew", 1, true);
  Index rounds = 0;
  for (; grew[0]; ++rounds) {
    grew[0] = false;
    m.step(crossings.size(), [&](Index i) {
      const Crossing way = crossings[i];
      const Int offer = arrival[way.from] + one_round;
      if (offer >= arrival[way.to]) return;
      arrival[way.to].write_min(offer);
      grew[0].write_common(true);
    });
  }
  return rounds;
}

// Takes out of `tree_twin` one edge by which each old cluster was reached.
template <Machine M>
void cross_edges(M& m, const Array<M, Crossing>& crossings, const Array<M, Int>& arrival,
                 Array<M, ArcId>& tree_twin) {
  const auto none = static_cast<ArcId>(tree_twin.size());
  Array<M, ArcId> entry(m, "entries", arrival.size(), none);
  for_each(m, crossings, [&](const Crossing& way) {
    if (arrival[way.from] + one_round == arrival[way.to]) entry[way.to].write_min(way.dart);
  });
  for_each(m, entry, [&](ArcId dart) {
    if (dart == none) return;
    const ArcId back = tree_twin[dart];
    tree_twin[dart] = dart;
    tree_twin[back] = back;
  });
}

// As FaceSearch::tree_twin. The longest face has the longest head start, so that few clusters are
// joined by one search from it.
template <Machine M>
Array<M, ArcId> clustered_tree(M& m, const Array<M, ArcId>& twin, const Walks<M>& faces) {
  Array<M, ArcId> tree_twin = copy_of(m, "tree twins", twin);
  Array<M, Crossing> crossings = tabulate(m, "crossings", twin, [&](ArcId back, Index d) {
    return Crossing{faces.walk_of[d], faces.walk_of[back], static_cast<ArcId>(d)};
  });
  Index count = faces.count();
  Index root = longest_face(m, faces);
  Index rounds = 0;
  for (const Index contraction : m.log_turns(faces.count())) {
    Array<M, Int> arrival = tabulate(m, "arrivals", count, [&](Index c) {
      const Index start = longest_head_start * ticks_per_round - head_start(c, contraction);
      return ranked_number(c == root ? 0 : start, c);
    });
    rounds += grow_clusters(m, crossings, arrival);
    cross_edges(m, crossings, arrival, tree_twin);

    const Array<M, Index> number =
        offsets_of(m, mapped(arrival, [](Int first, Index c) { return number_part(first) == c; }));
    const auto cluster = [&](Index c) { return as_vertex(number[number_part(arrival[c])]); };
    root = cluster(root);
    count = number[count];
    if (count == 1) break;
    const Array<M, Index> between = positions_where(m, crossings.size(), [&](Index i) {
      const Crossing way = crossings[i];
      return number_part(arrival[way.from]) != number_part(arrival[way.to]);
    });
    crossings = tabulate(m, "crossings", between, [&](Index i) {
      const Crossing way = crossings[i];
      return Crossing{cluster(way.from), cluster(way.to), way.dart};
    });
  }
  m.observe("cluster rounds", rounds);
  return tree_twin;
}

}  // namespace pram::detail
