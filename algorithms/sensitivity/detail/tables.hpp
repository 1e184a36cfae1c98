// What a Bernstein-Karger oracle stores, and its query (Algorithm 1, lines 7 to 10).
//
// An arc (u, v) of P(x, y) has two centres: a, the first vertex of the path with the top priority
// of P(x, u), and b, the last with that of P(v, y). Arcs with the same two form an interval. A
// replacement path goes through a, or through b, or round the whole interval.
#pragma once

#include <pram/algorithms/sensitivity/detail/centres.hpp>

namespace pram::detail::dso {

// The best replacement paths through each centre of an arc.
template <IntegerWeight W>
struct Detours {
  Distance<W> through_first;
  Distance<W> through_last;

  Distance<W> best() const { return shorter(through_first, through_last); }
};

// A path has at most log n intervals up to its last top centre, and fewer after it.
constexpr Index slots_per_path(Index n) {
  return 2 * log_of(n);
}

template <IntegerWeight W>
struct Located {
  Index slot;  // of the arc's interval
  Detours<W> detours;
};

template <Machine M, IntegerWeight W>
struct Tables {
  Centres<M> centres;
  // The paper's D. A row has the distance between a centre and a vertex without each arc of their
  // path that the centre covers, from the centre outwards.
  Segments<M, Distance<W>> covered;
  // The paper's DBV, at (x · n + y) · slots + slot.
  Array<M, Distance<W>> without_bottleneck;

  Index row(Direction direction, Index centre, Index v) const {
    return ((direction == Direction::from_root ? 0 : centres.n) + v) * centres.n + centre;
  }

  // For the arc at this position of P(x, y). Costs 7.
  PRAM_COMPILE_ONCE Detours<W> detours(const UniquePaths<M, W>& paths, Index x, Index y,
                                       Ends around, Index position) const {
    const Path<W> to_first = paths.between(x, around.first);
    const Index from_first = covered.offsets[row(Direction::from_root, around.first, y)];
    const Index to_last = covered.offsets[row(Direction::to_root, around.last, x)];
    const Index after_arc = paths.between(x, around.last).hops - 1 - position;
    return {
        joined(to_first.length, covered.values[from_first + position - to_first.hops].read()),
        joined(covered.values[to_last + after_arc].read(), paths.between(around.last, y).length)};
  }

  // For an arc on P(x, y). Costs 11.
  PRAM_COMPILE_ONCE Located<W> locate(const UniquePaths<M, W>& paths, Index x, Index y,
                                      const Crossing<W>& arc) const {
    const Index i = centres.top(x, arc.tail);
    const Index j = centres.top(arc.head, y);
    const Ends around{centres.ends(x, y, i).first, centres.ends(x, y, j).last};
    return {i <= j ? i - 1 : log_of(centres.n) + j - 1, detours(paths, x, y, around, arc.position)};
  }

  // Costs 16, or 4 for an arc off the path.
  PRAM_COMPILE_ONCE Distance<W> query(const UniquePaths<M, W>& paths, Index x, Index y,
                                      ArcId failed) const {
    const Crossing<W> arc = paths.crossing(x, y, failed);
    if (!arc.on_path) return arc.length;
    const Located<W> place = locate(paths, x, y, arc);
    const Index interval = (x * centres.n + y) * slots_per_path(centres.n) + place.slot;
    return shorter(place.detours.best(), without_bottleneck[interval].read());
  }
};

}  // namespace pram::detail::dso
