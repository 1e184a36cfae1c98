// Distances under any one failure, for one pair of vertices. A table holds a walk and the distance
// without each of its arcs; without any other arc, the walk itself is the answer.
#pragma once

#include <pram/algorithms/sensitivity/detail/network.hpp>

namespace pram::detail::dso {

template <IntegerWeight W>
struct WalkTable {
  Distance<W> length;
  Index begin = 0;  // its entries, in ascending order of arcs
  Index size = 0;
};

template <IntegerWeight W>
struct WalkEntry {
  Distance<W> without;
  ArcId arc;
};

template <Machine M, IntegerWeight W>
struct WalkTables {
  Array<M, WalkTable<W>> tables;
  Array<M, WalkEntry<W>> entries;

  // How many of a table's arcs are below `id`.
  PRAM_INLINE Index rank(const WalkTable<W>& table, Index id) const {
    return partition_point(0, table.size,
                           [&](Index i) { return entries[table.begin + i]->arc < id; });
  }

  // Costs O(log of the walk's arcs).
  PRAM_COMPILE_ONCE Distance<W> without(Index index, ArcId failed) const {
    const WalkTable<W> table = tables[index];
    const Index place = rank(table, failed);
    if (place == table.size) return table.length;
    const WalkEntry<W> entry = entries[table.begin + place];
    return entry.arc == failed ? entry.without : table.length;
  }
};

// A table for each arc alone, and then one for the empty walk.
template <Machine M, IntegerWeight W>
WalkTables<M, W> single_arcs(M& m, const Network<M, W>& network) {
  const Index count = network.arcs.size();
  WalkTables<M, W> walks{{m, "walks", count + 1}, {m, "walk entries", count}};
  walks.tables[count] = {Distance<W>(W{})};
  for_all(m, count, [&](Index id) {
    walks.tables[id] = {Distance<W>(network.arcs[id]->weight), id, 1};
    walks.entries[id] = {Distance<W>(), static_cast<ArcId>(id)};
  });
  return walks;
}

// Two tables whose walks join up.
struct Split {
  Index left;
  Index right;
};

// Table i can be made in ways(i) ways, and split(i, j) is one.
template <Machine M, IntegerWeight W>
struct Joins {
  const WalkTables<M, W>& left;
  const WalkTables<M, W>& right;
  FunctionRef<Index(Index)> ways;
  FunctionRef<Split(Index, Index)> split;
};

template <IntegerWeight W>
struct Joined {
  Distance<W> length;
  Split parts{};
};

template <Machine M, IntegerWeight W>
Joined<W> lightest_join(M& m, const Joins<M, W>& joins, Index i) {
  const auto options = delayed(joins.ways(i), [&](Index j) {
    const Split parts = joins.split(i, j);
    return Joined<W>{
        joined(joins.left.tables[parts.left]->length, joins.right.tables[parts.right]->length),
        parts};
  });
  return elements::least(m, options, {},
                         [](const auto& a, const auto& b) { return a.length < b.length; });
}

// The min-plus product of tables. The new walk is the lightest join, and only its arcs need the
// minimum over all joins.
template <Machine M, IntegerWeight W>
PRAM_COMPILE_ONCE WalkTables<M, W> combine(M& m, Index count, const Joins<M, W>& joins) {
  Array<M, Joined<W>> best(m, "lightest joins", count);
  const Array<M, Index> offsets = offsets_for(m, count, [&](Index i) -> Index {
    const Joined<W> join = lightest_join(m, joins, i);
    best[i] = join;
    if (!join.length.finite()) return 0;
    return joins.left.tables[join.parts.left]->size + joins.right.tables[join.parts.right]->size;
  });
  WalkTables<M, W> made{{m, "walks", count}, {m, "walk entries", offsets[count]}};
  for_all(m, count, [&](Index i) {
    const Joined<W> join = best[i];
    const Index begin = offsets[i];
    const Index size = offsets[i + 1] - begin;
    made.tables[i] = {join.length, begin, size};
    if (size == 0) return;
    const WalkTable<W> left = joins.left.tables[join.parts.left];
    const WalkTable<W> right = joins.right.tables[join.parts.right];
    for_all(m, size, [&](Index k) {
      // A merge by ranks, in which the left copy of a repeated arc goes first.
      const bool is_left = k < left.size;
      const Index own = is_left ? k : k - left.size;
      const ArcId id = is_left ? joins.left.entries[left.begin + own]->arc
                               : joins.right.entries[right.begin + own]->arc;
      const Index others = is_left ? joins.right.rank(right, id) : joins.left.rank(left, id + 1);
      const Distance<W> without = least<W>(m, joins.ways(i), [&](Index j) {
        const Split parts = joins.split(i, j);
        return joined(joins.left.without(parts.left, id), joins.right.without(parts.right, id));
      });
      made.entries[begin + own + others] = {without, id};
    });
  });
  return made;
}

}  // namespace pram::detail::dso
