// Lab 10. The task is in nearest.md; `pram lab check` grades this file.
#pragma once

#include <pram/sim/dsl.hpp>

using namespace pram;

constexpr Int infinity = Int{1} << 60;

// Entry i of u's list, for i = 0, ..., t, is a path from u to end[u * (t + 1) + i] of the length
// beside it. Writes the lists of the t + 1 nearest distinct vertices over two such paths in a row.
template <Machine M>
void square_lists(M& m, Int t, const Array<M, Int>& end, const Array<M, Int>& length,
                  Array<M, Int>& new_end, Array<M, Int>& new_length) {
  // Your turn: this only copies the lists.
  m.foreach(end.size(), [&](Index i) {
    new_end[i] = end[i];
    new_length[i] = length[i];
  });
}

// Sets distance[v] to the distance from vertex 0, or to infinity. The weights are positive.
// nearest(arc, distance) returns the next t vertices; nearest.md says how to call it.
template <Machine M, class Nearest>
void discover(M& m, const Array<M, Int>& offsets, const Array<M, Int>& heads,
              const Array<M, Int>& weights, const Nearest& nearest, Array<M, Int>& distance) {
  const Index n = distance.size();
  m.foreach(n, [&](Index v) { distance[v] = infinity; });

  // The weight of the arc from the contracted source to each vertex.
  Array<M, Int> arc(m, "arc", n, infinity);
  arc[0] = 0;

  const auto found = nearest(arc, distance);
  m.foreach(found.size(), [&](Index i) {
    const auto next = found[i].read();
    distance[next.vertex] = next.distance;
  });

  // Your turn: contract these vertices into the source, and repeat until none is found.
}
