// The faces of a piece, and a breadth-first search from face to face across its edges.
// CRCW-combining; the search has work O(n) and depth O(log n) for each of its levels.
#pragma once

#include <pram/algorithms/planar/cubic_graph.hpp>
#include <pram/algorithms/planar/detail/walks.hpp>
#include <pram/algorithms/primitives/components.hpp>

namespace pram::detail {

// A subgraph of a cubic graph is given by the twins of its darts. A dart that is not in it is its
// own twin, so that a walk passes it in the corner where it lies.
template <Machine M>
Walks<M> faces_of(M& m, const Array<M, ArcId>& twin) {
  return trace_walks(m, tabulate(m, "next darts", twin, [&](ArcId back) -> ArcId {
                       return back % 3 == 2 ? back - 2 : back + 1;
                     }));
}

template <Machine M>
struct FaceSearch {
  Array<M, ArcId> level;      // by dart: that of its face
  Array<M, ArcId> tree_twin;  // the edges that the search did not cross, which span the nodes
};

// Trees of faces start here. It is mostly a hole, and a cut through a hole opens no new one.
template <Machine M>
Index longest_face(M& m, const Walks<M>& faces) {
  Array<M, Int> longest(m, "longest face", 1, 0);
  m.foreach(faces.count(),
            [&](Index f) { longest[0].write_max(ranked_number(faces.darts[f].size(), f)); });
  return number_part(longest[0]);
}

template <Machine M>
FaceSearch<M> search_faces(M& m, const Array<M, ArcId>& twin, const Walks<M>& faces) {
  // A face's level, and the dart across which it was reached.
  Array<M, Int> reached(m, "reached faces", faces.count(), last_ranked);
  const Index root = longest_face(m, faces);
  reached[root] = ranked_number(0, no_arc);
  Array<M, ArcId> frontier = copy_of(m, "frontier", faces.darts[root]);
  Index level = 0;
  while (!frontier.empty()) {
    ++level;
    for_each(m, frontier,
             [&](ArcId d) { reached[faces.walk_of[twin[d]]].write_min(ranked_number(level, d)); });
    frontier = flatten(m, frontier.size(), [&](Index i) {
                 const ArcId d = frontier[i];
                 const ArcId f = faces.walk_of[twin[d]];
                 return number_part(reached[f]) == d ? faces.darts[f] : Slice<M, const ArcId>();
               }).values;
  }
  m.observe("face levels", level);

  FaceSearch<M> search{Array<M, ArcId>(m, "face level", twin.size()),
                       Array<M, ArcId>(m, "tree twins", twin.size())};
  m.foreach(twin.size(), [&](Index d) {
    const ArcId back = twin[d];
    const Int here = reached[faces.walk_of[d]];
    const bool crossed =
        number_part(here) == back || number_part(reached[faces.walk_of[back]]) == d;
    search.level[d] = static_cast<ArcId>(rank_part(here));
    search.tree_twin[d] = crossed ? static_cast<ArcId>(d) : back;
  });
  return search;
}

}  // namespace pram::detail
