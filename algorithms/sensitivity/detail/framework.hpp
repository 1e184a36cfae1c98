// Algorithm 1's preprocessing. With a search as its source it is Algorithm 2, and with a slow
// oracle it is Lemma 6.
#pragma once

#include <pram/algorithms/sensitivity/detail/bottlenecks.hpp>
#include <pram/algorithms/sensitivity/detail/failures.hpp>
#include <pram/algorithms/sensitivity/detail/story.hpp>

namespace pram::detail::dso {

// A centre covers the arcs of its path up to the first vertex of higher priority.
template <Machine M, IntegerWeight W>
Index covered_arcs(const UniquePaths<M, W>& paths, const Centres<M>& centres, Direction direction,
                   Index centre, Index v) {
  const bool outwards = direction == Direction::from_root;
  const Index x = outwards ? centre : v;
  const Index y = outwards ? v : centre;
  const Index priority = centres.top(centre, centre);
  if (centres.top(x, y) <= priority) return paths.between(x, y).hops;
  const Ends higher = centres.ends(x, y, priority + 1);
  return (outwards ? paths.between(x, higher.first) : paths.between(higher.last, y)).hops;
}

// Line 4: one exclude computation for each centre, direction and depth.
template <Machine M, IntegerWeight W>
void exclude_covered_arcs(M& m, const UniquePaths<M, W>& paths, const Sources<M, W>& sources,
                          Tables<M, W>& tables) {
  const Index n = paths.n();
  const auto direction_of = [](Index half) {
    return half == 0 ? Direction::from_root : Direction::to_root;
  };
  Segments<M, Distance<W>>& rows = tables.covered;
  rows.offsets = offsets_for(m, 2 * n * n, [&](Index row) {
    return covered_arcs(paths, tables.centres, direction_of(row / (n * n)), row % n, row / n % n);
  });
  rows.values = Array<M, Distance<W>>(m, "covered", rows.offsets[2 * n * n]);
  for_all(m, 2 * n, [&](Index task) {
    const Direction direction = direction_of(task / n);
    const Index centre = task % n;
    const auto length = [&](Index v) { return rows[tables.row(direction, centre, v)].size(); };
    const Index depths = most(m, n, length);
    m.observe("exclude runs", depths);
    for_all(m, depths, [&](Index depth) {
      const auto wanted = [&](Index v) { return depth < length(v); };
      const auto found = exclude(m, paths, direction, centre, depth, wanted, sources);
      for_all(m, n, [&](Index v) {
        if (!wanted(v)) return;
        rows.values[rows.offsets[tables.row(direction, centre, v)] + depth] = found[v];
      });
    });
  });
}

// Line 6, on the graph G_x of Algorithm 2: a node for each interval of each path from x. On the way
// to a neighbour, the failed arc is passed through a centre or as the bottleneck there is.
template <Machine M, IntegerWeight W>
Array<M, Distance<W>> avoid_bottlenecks(M& m, const UniquePaths<M, W>& paths,
                                        const Sources<M, W>& sources, const Tables<M, W>& tables,
                                        const Array<M, ArcId>& bottlenecks) {
  const Index slots = slots_per_path(paths.n());
  const Index keys = paths.n() * slots;
  Array<M, Distance<W>> all(m, "without bottleneck", bottlenecks.size());
  for_all(m, paths.n(), [&](Index x) {
    const auto failed = table_of<Index>(
        m, "failed arcs", keys, [&](Index key) { return bottlenecks[x * keys + key].read(); });
    const auto reach = [&](Vertex v, ArcId id) {
      const Crossing<W> arc = paths.crossing(x, v, id);
      if (!arc.on_path) return Reach<W>{.known = arc.length};
      const Located<W> place = tables.locate(paths, x, v, arc);
      return Reach<W>{place.detours.best(), v * slots + place.slot};
    };
    const auto found = solve_failures(
        m, paths.network, Failures<M, W>{Direction::from_root, x, slots, failed, reach}, sources);
    for_all(m, keys, [&](Index key) { all[x * keys + key] = found[key]; });
  });
  return all;
}

// The priorities, from 1 to log n, change the cost and never a right answer.
template <Machine M, IntegerWeight W>
PRAM_COMPILE_ONCE Tables<M, W> bernstein_karger(M& m, const UniquePaths<M, W>& paths,
                                                const Array<M, Index>& priorities,
                                                const Sources<M, W>& sources) {
  Tables<M, W> tables;
  tables.centres = m.phase("centres", [&] { return find_centres(m, paths, priorities); });
  tell_centres(m, paths, tables.centres);
  m.phase("covered", [&] { exclude_covered_arcs(m, paths, sources, tables); });
  const auto bottlenecks =
      m.phase("bottlenecks", [&] { return find_bottlenecks(m, paths, tables); });
  tables.without_bottleneck = m.phase(
      "intervals", [&] { return avoid_bottlenecks(m, paths, sources, tables, bottlenecks); });
  tell_bottlenecks(m, paths, tables.centres, bottlenecks);
  return tables;
}

// Lemma 6: a query of constant cost from a slow one. Right only if that has no limit on hops.
template <Machine M, IntegerWeight W>
Tables<M, W> constant_query(M& m, const UniquePaths<M, W>& paths, SlowQuery<W> slow) {
  return bernstein_karger(m, paths, random_priorities(m, paths.n()), Sources<M, W>{.oracle = slow});
}

}  // namespace pram::detail::dso
