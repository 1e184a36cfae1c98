// Lemmas 6.5 and 6.6 of Karczmarz, Nadara and Sokołowski: a batch of unions of multisets, or of
// binary sums, on shared trees of height b. CREW. Where the second term has k arcs, a sum makes
// O(k b) nodes and shares all others. A batch takes b levels of naming.
#pragma once

#include <pram/algorithms/exotic/detail/shared_trees.hpp>

namespace pram::detail {

struct TreeSum {
  TreeId x;
  TreeId y;
  TreeId carry = 0;  // into the lowest digit

  void show(auto field) const {
    field(x);
    field(y);
    field(carry);
  }
};

enum class Carry { killed, generated, passed_on };

// Carry(l, r, c) of Lemma 6.6 for both c at once. It descends only where neither tree is uniform.
template <Machine M>
Carry carry_out(M& m, const SharedTrees<M>& trees, TreeId x, TreeId y) {
  if (x < first_pair && y < first_pair && x != y) return Carry::passed_on;
  if (x == 0 || y == 0) return Carry::killed;
  if (x == 1 || y == 1) return Carry::generated;
  const Subtrees a = trees.below(x);
  const Subtrees b = trees.below(y);
  const auto [high, low] = m.fork([&] { return carry_out(m, trees, a.high, b.high); },
                                  [&] { return carry_out(m, trees, a.low, b.low); });
  return high == Carry::passed_on ? low : high;
}

// The sum, if it needs no new node. Adding all ones and a carry changes no digit.
inline std::optional<TreeId> sum_at_once(PathRule rule, TreeSum sum, Index height) {
  if (sum.y == sum.carry) return sum.x;
  if (sum.x == sum.carry) return sum.y;
  if (height > 0) return std::nullopt;
  const TreeId total = sum.x + sum.y + sum.carry;
  return rule == PathRule::powers_of_two ? total % 2 : total;
}

// The high halves of the sums that are open, each followed by the low half.
template <Machine M>
Array<M, TreeSum> halves_of(M& m, const SharedTrees<M>& trees, const Array<M, TreeSum>& sums,
                            const Array<M, Index>& open) {
  Array<M, TreeSum> halves(m, "sums", 2 * open.size());
  m.foreach(open.size(), [&](Index i) {
    const TreeSum sum = sums[open[i]];
    const Subtrees x = trees.below(sum.x);
    const Subtrees y = trees.below(sum.y);
    const Carry carry =
        trees.rule() == PathRule::powers_of_two ? carry_out(m, trees, x.low, y.low) : Carry::killed;
    halves[2 * i] = {x.high, y.high,
                     carry == Carry::passed_on ? sum.carry : TreeId{carry == Carry::generated}};
    halves[2 * i + 1] = {x.low, y.low, sum.carry};
  });
  return halves;
}

// On the way down this finds the prefix T⁺ that changes, and on the way up it names its nodes.
template <Machine M>
Array<M, TreeId> add_trees(M& m, SharedTrees<M>& trees, const Array<M, TreeSum>& sums,
                           Index height) {
  struct Level {
    Array<M, TreeId> results;
    Array<M, Index> open;  // the sums that wait for the level below
  };
  Level levels[64];
  const Index leaves = Index{1} << height;
  Index depth = 0;
  Array<M, TreeSum> halves;
  for (const Index turn : m.log_turns(leaves)) {
    depth = turn;
    const Array<M, TreeSum>& here = depth == 0 ? sums : halves;
    Level& level = levels[depth];
    level.results = Array<M, TreeId>(m, "identifiers", here.size());
    level.open = positions_where(m, here.size(), [&](Index i) {
      const std::optional<TreeId> result = sum_at_once(trees.rule(), here[i], height - depth);
      if (result) level.results[i] = *result;
      return !result;
    });
    if (level.open.empty()) break;
    halves = halves_of(m, trees, here, level.open);
  }
  for (const Index turn : m.log_turns(leaves)) {
    if (turn == depth) break;
    const Array<M, TreeId>& below = levels[depth - turn].results;
    Level& level = levels[depth - turn - 1];
    const auto named = trees.name(tabulate(m, "pairs", level.open.size(), [&](Index i) {
      return Subtrees{below[2 * i], below[2 * i + 1]};
    }));
    m.foreach(named.size(), [&](Index i) { level.results[level.open[i]] = named[i]; });
  }
  return std::move(levels[0].results);
}

// The trees of single arcs: each has the colour 1 at one leaf.
template <Machine M>
Array<M, TreeId> single_leaves(M& m, SharedTrees<M>& trees, const Array<M, Index>& leaves,
                               Index height) {
  Array<M, TreeId> singles(m, "identifiers", leaves.size(), 1);
  for (const Index bit : m.doubling(Index{1} << height)) {
    singles = trees.name(tabulate(m, "pairs", leaves.size(), [&](Index i) {
      const TreeId own = singles[i];
      return (leaves[i] & bit) != 0 ? Subtrees{own, 0} : Subtrees{0, own};
    }));
  }
  return singles;
}

}  // namespace pram::detail
