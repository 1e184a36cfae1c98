// Lemma 8: a small hitting set, deterministically and in polylogarithmic depth.
//
// A pairwise independent sample of rate 2^-L, with 2^L just at or above the size of the sets, hits
// 3/8 of them in expectation. Here the sample is made by halving the vertices L times, and each
// halving is fixed by conditional expectations. So each round hits 3/16 of the open sets, and k
// sets over n vertices get at most (16/3) (n / 2^L) (1 + ln k) vertices. CRCW-common. For sets of
// size h, work O(k h log n + n log k) and depth O(log k log h log n log kh).
#pragma once

#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/primitives/sort.hpp>

namespace pram::detail {

// A member of a set is the number set · 2^bits + vertex, so lists of members are sorted by set. The
// parity of the bits under a mask puts it on one of two sides.
constexpr Index side_of(Index member, Index mask) {
  return __builtin_parityll(static_cast<unsigned long long>(member & mask));
}

// Over a stretch of members that fall into groups: the sum of left(u) · right(v) over the pairs u
// before v in one group.
struct PairSum {
  Index total;
  Index first_group;
  Index first_right;  // the sum of right(v) over the first group
  Index last_group;
  Index last_left;

  friend PairSum operator+(const PairSum& a, const PairSum& b) {
    return {a.total + b.total + (a.last_group == b.first_group ? a.last_left * b.first_right : 0),
            a.first_group, a.first_right + (a.first_group == b.first_group ? b.first_right : 0),
            b.last_group, b.last_left + (a.last_group == b.last_group ? a.last_left : 0)};
  }
};

// Over the pairs that agree from bit `shift` up, +1 for each on one side and -1 for each that the
// mask parts. With a `split` bit, only the pairs that differ in it count.
template <Machine M>
PRAM_COMPILE_ONCE Index pair_sum(M& m, const Array<M, Index>& members, Index shift, Index split,
                                 Index mask) {
  const auto single = [&](Index i) {
    const Index member = members[i];
    const Index sign = 1 - 2 * side_of(member, mask);
    const Index group = member >> shift;
    return PairSum{0, group, (member & split) == split ? sign : 0, group,
                   (member & split) == 0 ? sign : 0};
  };
  return reduce(m, delayed(members.size(), single), PairSum{}, plus).total;
}

// A mask that parts at least half of the pairs that share a set. Bit j settles the pairs whose
// highest difference it is.
template <Machine M>
Index parting_mask(M& m, const Array<M, Index>& members, Index n) {
  Index mask = 0;
  for (const Index bit : m.doubling(n)) {
    if (pair_sum(m, members, ceil_log2(bit) + 1, bit, mask) > 0) mask |= bit;
  }
  return mask;
}

template <Machine M>
PRAM_COMPILE_ONCE Array<M, Index> one_side(M& m, const Array<M, Index>& members, Index mask,
                                           Index side) {
  return filter(m, members, [&](Index member) { return side_of(member, mask) == side; });
}

// The members that lie in one round's sample of the n vertices.
template <Machine M>
Array<M, Index> sampled_members(M& m, const Array<M, Index>& open, Index set_size, Index n) {
  const Index bits = ceil_log2(n);
  const Index halvings = ceil_log2(set_size);
  const Index sets = open.size() / set_size;
  Array<M, Index> members = one_side(m, open, 0, 0);
  Array<M, Index> sample = tabulate(m, "sample", n, [](Index v) { return v; });
  for (const Index thinned : m.doubling(set_size)) {
    const Index left = halvings - 1 - ceil_log2(thinned);
    const Index mask = parting_mask(m, members, n);
    Array<M, Index> side_members[2] = {one_side(m, members, mask, 0),
                                       one_side(m, members, mask, 1)};
    Array<M, Index> side_sample[2] = {one_side(m, sample, mask, 0), one_side(m, sample, mask, 1)};
    // A lower bound on the sets that the halvings left would hit, less a price for each vertex.
    const auto score = [&](int side) {
      const Int128 hits =
          (Int128{side_members[side].size()} << left) - pair_sum(m, side_members[side], bits, 0, 0);
      return 16 * hits * n - ((Int128{3} * sets * side_sample[side].size()) << (left + halvings));
    };
    const Int128 first_score = score(0);
    const int better = first_score < score(1) ? 1 : 0;
    members = std::move(side_members[better]);
    sample = std::move(side_sample[better]);
  }
  return members;
}

// `sets` holds sets of `set_size` different vertices each, end to end. Sets chosen[v], which must
// be false, for the vertices of the hitting set.
template <Machine M>
void hitting_set(M& m, Array<M, Index> sets, Index set_size, Slice<M, bool> chosen) {
  const Index bits = ceil_log2(chosen.size());
  const Index vertex_bits = (Index{1} << bits) - 1;
  const Index count = sets.size() / set_size;
  m.foreach(sets.size(), [&](Index i) { sets[i] += (i / set_size) << bits; });
  m.foreach(count,
            [&](Index i) { sort(m, sets.slice(i * set_size, (i + 1) * set_size), ascending); });

  Array<M, bool> hit(m, "hit", count, false);
  for (const Index round : m.log_turns(count)) {
    if (sets.empty()) return m.observe("hitting rounds", round);
    const Array<M, Index> sampled = sampled_members(m, sets, set_size, chosen.size());
    for_each(m, sampled, [&](Index member, Index i) {
      if (i > 0 && sampled[i - 1] >> bits == member >> bits) return;
      chosen[member & vertex_bits].write_common(true);
    });
    for_each(m, sets, [&](Index member) {
      if (chosen[member & vertex_bits]) hit[member >> bits].write_common(true);
    });
    sets = filter(m, sets, [&](Index member) { return !hit[member >> bits]; });
  }
}

}  // namespace pram::detail
