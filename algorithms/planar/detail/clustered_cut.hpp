// A cut with the promises of separator.hpp, sought in polylogarithmic depth among the fundamental
// cycles of a clustered tree of faces. Nothing proves that one of them is short enough.
#pragma once

#include <optional>

#include <pram/algorithms/planar/decomposition.hpp>
#include <pram/algorithms/planar/detail/face_clusters.hpp>
#include <pram/algorithms/planar/detail/separator.hpp>

namespace pram::detail {

// The search over so few faces is shallow enough, and its cuts are shorter.
inline constexpr Index most_searched_faces = 256;

// (cut - 3)² as a share of 4 (n + 4). A cut of n nodes may have up to 100.
constexpr Index cut_percent(Index cut, Index n) {
  const Index excess = greater(cut - 3, 0);
  return ceil_div(25 * excess * excess, n + 4);
}

// The tour of the nodes' tree passes each other edge twice, and those edges nest like brackets. So
// their nesting is the depth in the faces' tree, and its least value between two places is the
// depth of the lowest common ancestor.
template <Machine M>
struct FaceDepths {
  Array<M, Index> depth;   // by place in the tour
  Array<M, Index> lowest;  // over `window` places from there on
  Index window = 1;

  // For places at least a quarter of the tour apart, which a few windows cover.
  Index distance(Index begin, Index end) const {
    Index meeting = lowest[end + 1 - window];
    for (Index i = begin; i + window <= end; i += window) meeting = lesser(meeting, lowest[i]);
    return depth[begin] + depth[end] - 2 * meeting;
  }
};

template <Machine M>
FaceDepths<M> face_depths(M& m, const Array<M, ArcId>& twin, const Array<M, ArcId>& tree_twin,
                          const Walks<M>& tour) {
  FaceDepths<M> faces{
      offsets_of(m, mapped(tour.darts.values, [&](ArcId d, Index place) -> Index {
                   const ArcId back = twin[d];
                   return tree_twin[d] == back ? 0 : place < tour.place[back] ? 1 : -1;
                 }))};
  faces.lowest = copy_of(m, "lowest depths", faces.depth);
  for (const Index gap : m.doubling(twin.size() / 8)) {
    m.step(faces.lowest.size() - gap,
           [&](Index i) { faces.lowest[i] = lesser(faces.lowest[i], faces.lowest[i + gap]); });
    faces.window = 2 * gap;
  }
  return faces;
}

// Of the tree's cuts that keep the promises, the one with the fewest edges for each node of its
// smaller side.
template <Machine M>
std::optional<Bisection<M>> sparsest_tree_cut(M& m, const Array<M, ArcId>& twin,
                                              const Array<M, ArcId>& tree_twin) {
  const Index n = twin.size() / 3;
  const Walks<M> tour = tour_of(m, tree_twin);
  const FaceDepths<M> faces = face_depths(m, twin, tree_twin, tour);
  Array<M, Int> best(m, "best tree edge", 1, last_ranked);
  m.foreach(3 * n, [&](Index d) {
    const Index entry = tour.place[d];
    const Index leave = tour.place[tree_twin[d]];
    const Index nodes = lesser((leave - entry) / 3, n - (leave - entry) / 3);
    if (4 * nodes < n) return;
    const Index cut = faces.distance(entry, leave) + 1;
    if (cut_percent(cut, n) <= 100) best[0].write_min(ranked_number(8 * cut * n / nodes, d));
  });
  const Int chosen = best[0];
  if (chosen == last_ranked) return std::nullopt;
  return split_tour(m, twin, tour, number_part(chosen));
}

template <Machine M>
Bisection<M> find_cut(M& m, const Array<M, ArcId>& twin, const Walks<M>& faces, CutMethod method) {
  if (method == CutMethod::clustered && faces.count() > most_searched_faces) {
    std::optional<Bisection<M>> parts = sparsest_tree_cut(m, twin, clustered_tree(m, twin, faces));
    m.observe("fallbacks", parts ? 0 : 1);
    if (parts) return std::move(*parts);
  }
  return separate(m, twin, faces);
}

}  // namespace pram::detail
