// The cycles of a permutation of darts: the faces of a plane graph, or the Euler tour of a tree,
// which is its one face. By pointer jumping; CRCW-common, work O(n log n), depth O(log n).
#pragma once

#include <pram/algorithms/graph/ids.hpp>
#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/primitives/segments.hpp>

namespace pram::detail {

template <Machine M>
struct Walks {
  Segments<M, ArcId> darts;  // one segment for each walk, which starts at its least dart
  Array<M, ArcId> walk_of;   // by dart
  Array<M, ArcId> place;     // by dart, in darts.values

  Index count() const { return darts.count(); }
};

// What a dart knows of the next 2^k darts, itself included.
struct Lookout {
  ArcId beyond;
  ArcId least;
  ArcId distance;  // to the least

  void show(auto field) const {
    field(beyond);
    field(least);
    field(distance);
  }
};

template <Machine M>
Walks<M> trace_walks(M& m, const Array<M, ArcId>& next) {
  const Index n = next.size();
  Array<M, Lookout> seen = tabulate(m, "lookouts", n, [&](Index d) {
    return Lookout{next[d], static_cast<ArcId>(d), 0};
  });
  Array<M, bool> improved(m, "improved", 1);
  for (const Index reach : m.doubling(n)) {
    improved[0] = false;
    m.step(n, [&](Index d) {
      const Lookout near = seen[d];
      const Lookout far = seen[near.beyond];
      if (far.least < near.least) {
        seen[d] = {far.beyond, far.least, static_cast<ArcId>(reach + far.distance)};
        improved[0].write_common(true);
      } else {
        seen[d] = {far.beyond, near.least, near.distance};
      }
    });
    if (!improved[0]) break;
  }

  const Array<M, Index> starts =
      positions_where(m, n, [&](Index d) { return seen[d]->distance == 0; });
  Array<M, ArcId> number(m, "walk numbers", n);
  Walks<M> walks{.darts = {offsets_of(m, delayed(starts.size(),
                                                 [&](Index w) {
                                                   const Index start = starts[w];
                                                   number[start] = static_cast<ArcId>(w);
                                                   return seen[next[start]]->distance + 1;
                                                 })),
                           Array<M, ArcId>(m, "walks", n)},
                 .walk_of = Array<M, ArcId>(m, "walk of dart", n),
                 .place = Array<M, ArcId>(m, "place in walk", n)};
  m.foreach(n, [&](Index d) {
    const Lookout own = seen[d];
    const ArcId w = number[own.least];
    const Index place = own.distance == 0 ? walks.darts.offsets[w].read()
                                          : walks.darts.offsets[w + 1].read() - own.distance;
    walks.darts.values[place] = static_cast<ArcId>(d);
    walks.walk_of[d] = w;
    walks.place[d] = static_cast<ArcId>(place);
  });
  return walks;
}

// In an Euler tour, what lies beyond a tree dart: the darts after it, up to and with its twin.
struct Subtour {
  Index entry;  // the places of the dart and of its twin
  Index leave;
  Index tour_length;

  Index length() const { return (leave - entry + tour_length) % tour_length; }
  bool contains(Index place) const {
    return (place - entry - 1 + tour_length) % tour_length < length();
  }
};

}  // namespace pram::detail
