// Strongly connected components by reachability (Blelloch, Gu, Shun and Sun, "Parallelism in
// Randomized Incremental Algorithms"): the vertices, in random order and in batches that double,
// search forwards and backwards inside their parts. Always correct. CRCW-combining. Without
// shortcuts the searches visit O(m log n) arcs in expectation, in O(n log n) rounds; with them
// there are O(√n log² n) rounds.
#pragma once

#include <pram/algorithms/reachability/detail/shortcuts.hpp>

namespace pram {
namespace detail::reach {

// So that the names do not depend on the coins.
template <Machine M>
Array<M, Vertex> named_by_lowest_member(M& m, const Array<M, Vertex>& pivot_of) {
  const Index n = pivot_of.size();
  Array<M, Vertex> lowest(m, "lowest", n, vacant);
  m.foreach(n, [&](Index v) { lowest[pivot_of[v]].write_min(as_vertex(v)); });
  return tabulate(m, "component", n, [&](Index v) -> Vertex { return lowest[pivot_of[v]]; });
}

}  // namespace detail::reach

// For each vertex, the lowest vertex of its component.
template <Machine M>
Array<M, Vertex> scc(M& m, const Digraph<M>& graph, Shortcutting shortcutting = Shortcutting::on) {
  namespace reach = detail::reach;
  const Index n = graph.vertex_count();
  const Digraph<M> backwards = m.phase("set up", [&] { return reversed(m, graph); });
  const Array<M, Index> order = m.phase("set up", [&] { return reach::random_order(m, n); });
  Array<M, reach::PartKey> parts(m, "parts", n, reach::whole_graph);
  Array<M, Vertex> pivot_of(m, "pivot", n);

  // A path between two vertices of a part stays inside it, so shortcuts serve all later batches.
  reach::Pace pace(n, shortcutting);
  Digraph<M> enlarged;
  Digraph<M> enlarged_backwards;
  const auto searched = [&] {
    using Both = reach::BothWays<M, Unweighted>;
    return pace.passes() == 0 ? Both{graph, backwards} : Both{enlarged, enlarged_backwards};
  };

  Index batches = 0;
  for ([[maybe_unused]] const Index batch_or_pass : m.log_turns(n)) {
    const Index begin = (Index{1} << batches) - 1;
    if (begin >= n) break;
    const Index end = lesser(n, 2 * begin + 1);
    reach::Split<M, Unweighted> split = m.phase("search", [&] {
      return reach::split_by_pivots(m, searched(), parts, order.slice(begin, end),
                                    {pace.patience(), {}, Shortcutting::off});
    });
    if (split.cut_short[0]) {
      m.phase("shortcut", [&] {
        enlarged = reach::with_arcs(m, searched().forwards,
                                    reach::shortcut_pass(m, {graph, backwards}, parts, pace));
        enlarged_backwards = reversed(m, enlarged);
      });
      pace.count_pass();
      continue;  // with the same batch
    }
    m.foreach(n, [&](Index v) {
      if (const Vertex owner = split.owner[v]; owner != reach::vacant) pivot_of[v] = owner;
    });
    parts = std::move(split.parts);

    ++batches;
  }
  m.observe("pivot batches", batches);
  m.observe("shortcut passes", pace.passes());
  m.observe("shortcuts", searched().forwards.arc_count() - graph.arc_count());
  return reach::named_by_lowest_member(m, pivot_of);
}

}  // namespace pram
