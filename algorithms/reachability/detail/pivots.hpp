// The step that shortcuts, hopsets and strong components share: pivots search forwards and
// backwards inside their parts, and each part splits by which searches came to its vertices.
#pragma once

#include <pram/algorithms/reachability/detail/arc_lists.hpp>
#include <pram/algorithms/reachability/detail/ball.hpp>

namespace pram::detail::reach {

template <Machine M, CellValue L>
struct BothWays {
  const Graph<M, L>& forwards;
  const Graph<M, L>& backwards;
};

// How far the searches go, and whether they leave shortcuts behind.
template <CellValue L>
struct Errand {
  Index rounds;
  L limit;
  Shortcutting shortcutting;
  Index leeway = 0;  // a pivot takes up to so many rounds more or fewer, and scales its limit alike
  Cap cap = no_cap;
};

template <Machine M>
Array<M, Index> random_order(M& m, Index n) {
  constexpr Index low = Index{1} << 31;  // above every vertex
  Array<M, Index> order =
      tabulate(m, "order", n, [&](Index v) { return m.random(2 * low) * low + v; });
  sort(m, order.slice(), ascending);
  m.foreach(n, [&](Index i) { order[i] = order[i] % low; });
  return order;
}

template <Machine M, CellValue L>
struct Split {
  Array<M, PartKey> parts;
  Array<M, Vertex> owner;    // the lowest pivot that found the vertex both ways, or vacant
  Array<M, bool> cut_short;  // one cell: whether some search had a frontier left
  ArcList<M, L> shortcuts;
};

// The two searches of one pivot. A label is a random even number that is added to the key of the
// part, so equal sets of labels give equal keys. Two parts whose keys collide merely stay together.
template <Machine M, CellValue L>
PRAM_COMPILE_ONCE ArcList<M, L> search_both_ways(M& m, BothWays<M, L> graph,
                                                 const Array<M, PartKey>& parts, Vertex pivot,
                                                 const Errand<L>& errand, Split<M, L>& split) {
  const Index rounds = errand.rounds - errand.leeway + m.random(2 * errand.leeway + 1);
  const auto ball_in = [&](const Graph<M, L>& direction) {
    Ball<M, L> ball(m, pivot, parts, scaled(errand.limit, rounds, errand.rounds));
    if (!ball.grow(direction, rounds, errand.cap)) split.cut_short[0].write_common(true);
    return ball;
  };
  const auto balls =
      m.fork([&] { return ball_in(graph.forwards); }, [&] { return ball_in(graph.backwards); });
  const Ball<M, L>& ahead = balls.left;
  const Ball<M, L>& behind = balls.right;

  ArcList<M, L> by_side[2];
  m.foreach(2, [&](Index side) {
    const bool forwards = side == 0;
    const Array<M, Visit<L>> visits = (forwards ? ahead : behind).visits();
    const PartKey label = 2 * static_cast<PartKey>(m.random(Index{1} << 62));
    ArcList<M, L> shortcuts(m, "shortcuts",
                            errand.shortcutting == Shortcutting::off ? 0 : visits.size() - 1);
    for_each(m, visits, [&](const Visit<L>& visit) {
      const Vertex v = visit.vertex;
      split.parts[v].write_add(label);
      if (forwards && behind.visit_to(v).vertex == v) split.owner[v].write_min(pivot);
    });
    m.foreach(shortcuts.size(), [&](Index i) {
      // The pivot needs no arc to itself, so the last visit takes its place.
      Visit<L> visit = visits[i];
      if (visit.vertex == pivot) visit = visits[visits.size() - 1];
      shortcuts[i] = forwards ? WholeArc<L>{pivot, visit.vertex, visit.length}
                              : WholeArc<L>{visit.vertex, pivot, visit.length};
    });
    by_side[side] = std::move(shortcuts);
  });
  return end_to_end<M, L>(m, by_side, 2);
}

// All pivots search at once, but for retired ones. A vertex that one of them finds both ways
// retires.
template <Machine M, CellValue L>
PRAM_COMPILE_ONCE Split<M, L> split_by_pivots(M& m, BothWays<M, L> graph,
                                              const Array<M, PartKey>& parts,
                                              Slice<M, const Index> pivots,
                                              const Errand<L>& errand) {
  const Index n = parts.size();
  Split<M, L> split{
      copy_of(m, "parts", parts), {m, "owner", n, vacant}, {m, "cut short", 1, false}, {}};
  split.shortcuts = all_joined(m, 0, pivots.size(), [&](Index i) -> ArcList<M, L> {
    const Vertex pivot = as_vertex(pivots[i]);
    if (parts[pivot] == retired) return {};
    return search_both_ways(m, graph, parts, pivot, errand, split);
  });
  m.foreach(n, [&](Index v) {
    if (split.owner[v] != vacant) split.parts[v] = retired;
  });
  return split;
}

}  // namespace pram::detail::reach
