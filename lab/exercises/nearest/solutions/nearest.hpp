// Lab 10: a reference solution.
#pragma once

#include <pram/sim/dsl.hpp>

using namespace pram;

constexpr Int infinity = Int{1} << 60;

// Entry i of u's list, for i = 0, ..., t, is a path from u to end[u * (t + 1) + i] of the length
// beside it. Writes the lists of the t + 1 nearest distinct vertices over two such paths in a row.
template <Machine M>
void square_lists(M& m, Int t, const Array<M, Int>& end, const Array<M, Int>& length,
                  Array<M, Int>& new_end, Array<M, Int>& new_length) {
  const Index width = t + 1;
  const Index n = end.size() / width;
  const Index count = width * width;
  m.foreach(n, [&](Index u) {
    // One number orders the candidates by length, and then by their end.
    Array<M, Int> key(m, "key", count);
    m.foreach(count, [&](Index c) {
      const Index first = u * width + c / width;
      const Index second = end[first] * width + c % width;
      key[c] = (length[first] + length[second]) * n + end[second];
    });
    Array<M, Int> beaten(m, "beaten", count, 0);
    m.foreach(count * count, [&](Index pair) {
      const Index c = pair / count;
      const Index rival = pair % count;
      const Int ours = key[c];
      const Int theirs = key[rival];
      const bool better = theirs < ours || (theirs == ours && rival < c);
      if (better && theirs % n == ours % n) beaten[c].write_common(1);
    });
    Array<M, Int> rank(m, "rank", count, 0);
    m.foreach(count * count, [&](Index pair) {
      const Index c = pair / count;
      const Index rival = pair % count;
      if (beaten[rival] == 0 && key[rival] < key[c]) rank[c].write_add(1);
    });
    m.foreach(count, [&](Index c) {
      const Int place = rank[c];
      if (place > t || beaten[c] == 1) return;
      const Int ours = key[c];
      new_end[u * width + place] = ours % n;
      new_length[u * width + place] = ours / n;
    });
  });
}

// Sets distance[v] to the distance from vertex 0, or to infinity. The weights are positive.
// nearest(arc, distance) returns the next t vertices; nearest.md says how to call it.
template <Machine M, class Nearest>
void discover(M& m, const Array<M, Int>& offsets, const Array<M, Int>& heads,
              const Array<M, Int>& weights, const Nearest& nearest, Array<M, Int>& distance) {
  const Index n = distance.size();
  m.foreach(n, [&](Index v) { distance[v] = infinity; });
  Array<M, Int> arc(m, "arc", n, infinity);
  arc[0] = 0;
  while (true) {
    const auto found = nearest(arc, distance);
    if (found.empty()) return;
    m.foreach(found.size(), [&](Index i) {
      const auto next = found[i].read();
      distance[next.vertex] = next.distance;
      const Int first = offsets[next.vertex];
      m.foreach(offsets[next.vertex + 1] - first, [&](Index j) {
        arc[heads[first + j]].write_min(next.distance + weights[first + j]);
      });
    });
  }
}
