// A pass of shortcuts after Jambulapati, Liu and Sidford, "Parallel Reachability in Almost Linear
// Work and Square Root Depth", and when to make one. There is no recursion on the fringes of the
// searches, so the paper's proof does not cover this.
#pragma once

#include <pram/algorithms/reachability/detail/pivots.hpp>

namespace pram::detail::reach {

// The factor by which pivots multiply from level to level.
inline constexpr Index branching = 8;

// A search runs for patience() rounds, and only then pays for a pass. Each pass starts with twice
// as many pivots as the one before, which bounds the depth whatever the recursion achieves: once
// every vertex is a pivot, any radius / 2 arcs in a row have a shortcut, and O(√n) hops suffice.
class Pace {
 public:
  Pace(Index n, Shortcutting shortcutting)
      : n_(n),
        radius_(partition_point(1, n, [n](Index root) { return root * root < n; })),
        shortcutting_(shortcutting),
        more_to_come_(shortcutting != Shortcutting::off) {}

  Index radius() const { return radius_; }  // ⌈√n⌉
  Index patience() const { return more_to_come_ ? 3 * radius_ : unlimited; }
  Index passes() const { return passes_; }
  Index first_pivots() const { return lesser(Index{2} << passes_, n_); }
  // The first pass ends once `radius` vertices in a row expect so many pivots, often enough.
  Index last_pivots(Index in_a_row) const {
    return passes_ == 0 ? lesser(in_a_row * radius_, n_) : n_;
  }

  // A cap could hold back a short path, so the last pass and the search after it have none.
  bool caps_search() const { return more_to_come_ && shortcutting_ != Shortcutting::uncapped; }

  // Radii are random, or else an input could lay the rim of every ball across its long paths.
  template <CellValue L>
  Errand<L> errand(L limit) const {
    return {.rounds = radius_,
            .limit = limit,
            .shortcutting = shortcutting_,
            .leeway = shortcutting_ == Shortcutting::fixed_radii ? 0 : radius_ / 2,
            .cap = caps_search() && first_pivots() < n_ ? Cap{.one_in = 2} : no_cap};
  }

  void count_pass() {
    more_to_come_ = first_pivots() < n_;
    ++passes_;
  }

 private:
  Index n_;
  Index radius_;
  Shortcutting shortcutting_;
  bool more_to_come_;
  Index passes_ = 0;
};

// The least of last, last / 8, last / 64, ... that is above `pivots`.
constexpr Index next_level_size(Index pivots, Index last) {
  while (last / branching > pivots) last /= branching;
  return last;
}

// The vertices become pivots in this order, `first` of them on the first level. Each
// shortcut stands for a path inside one of the parts, and has its length.
template <Machine M, CellValue L>
PRAM_COMPILE_ONCE ArcList<M, L> shortcuts_by_levels(M& m, BothWays<M, L> graph,
                                                    const Array<M, PartKey>& first_parts,
                                                    Slice<M, const Index> order, Index first,
                                                    const Errand<L>& errand) {
  Array<M, PartKey> parts = copy_of(m, "parts", first_parts);
  ArcList<M, L> shortcuts;
  Index begin = 0;
  for ([[maybe_unused]] const Index level : m.log_turns(order.size())) {
    const Index end = begin == 0 ? first : next_level_size(begin, order.size());
    Split<M, L> split = split_by_pivots(m, graph, parts, order.slice(begin, end), errand);
    parts = std::move(split.parts);
    shortcuts = joined(m, std::move(shortcuts), std::move(split.shortcuts));
    if (end == order.size()) break;
    begin = end;
  }
  return shortcuts;
}

template <Machine M>
ArcList<M, Unweighted> shortcut_pass(M& m, BothWays<M, Unweighted> graph,
                                     const Array<M, PartKey>& parts, const Pace& pace) {
  const Array<M, Index> order = reach::random_order(m, parts.size());
  const Index last = pace.last_pivots(8);
  return shortcuts_by_levels(m, graph, parts, order.slice(0, last),
                             next_level_size(pace.first_pivots() - 1, last),
                             pace.errand(Unweighted{}));
}

}  // namespace pram::detail::reach
