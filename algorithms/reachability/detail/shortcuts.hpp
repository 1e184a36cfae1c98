// A pass of shortcuts after Jambulapati, Liu and Sidford, "Parallel Reachability in Almost Linear
// Work and Square Root Depth", and when to make one. Searches have a fixed radius, and there is no
// recursion on their fringes, so the paper's proof does not cover this.
#pragma once

#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/reachability/detail/pivots.hpp>
#include <pram/algorithms/reachability/detail/wave.hpp>

namespace pram::detail::reach {

// The factor by which pivots multiply from level to level.
inline constexpr Index branching = 8;

// A search runs for patience() rounds, and only then pays for a pass. Each pass starts with twice
// as many pivots as the one before, which bounds the depth whatever the recursion achieves: once
// every vertex is a pivot, any `radius` arcs in a row have a shortcut, and n / radius hops suffice.
class Pace {
 public:
  Pace(Index n, Shortcutting shortcutting)
      : n_(n),
        radius_(partition_point(1, n, [n](Index root) { return root * root < n; })),
        more_to_come_(shortcutting == Shortcutting::on) {}

  Index radius() const { return radius_; }  // ⌈√n⌉
  Index patience() const { return more_to_come_ ? 3 * radius_ : unlimited; }
  Index first_pivots() const { return branching << passes_; }
  Index passes() const { return passes_; }

  void count_pass() {
    more_to_come_ = first_pivots() < n_;
    ++passes_;
  }

 private:
  Index n_;
  Index radius_;
  bool more_to_come_;
  Index passes_ = 0;
};

// Each shortcut stands for a path of at most pace.radius() arcs inside one of the parts, and has
// its length, which is at most `limit`.
template <Machine M, CellValue L>
PRAM_COMPILE_ONCE ArcList<M, L> shortcut_pass(M& m, BothWays<M, L> graph,
                                              const Array<M, PartKey>& first_parts,
                                              const Pace& pace, L limit) {
  const Index n = first_parts.size();
  Array<M, PartKey> parts = copy_of(m, "parts", first_parts);
  ArcList<M, L> shortcuts;
  Index expected = pace.first_pivots();
  for ([[maybe_unused]] const Index level : m.log_turns(n)) {
    const Array<M, Index> pivots = positions_where(
        m, n, [&](Index v) { return m.random(n) < expected && parts[v] != retired; });
    Split<M, L> split = split_by_pivots(m, graph, parts, pivots.slice(),
                                        Errand<L>{pace.radius(), limit, Shortcutting::on});
    parts = std::move(split.parts);
    shortcuts = joined(m, std::move(shortcuts), std::move(split.shortcuts));
    if (expected >= n) break;
    expected *= branching;
  }
  return shortcuts;
}

}  // namespace pram::detail::reach
