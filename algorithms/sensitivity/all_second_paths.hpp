// The second shortest simple path of every pair: Theorem 10 of Manoharan and Ramachandran,
// "Algorithms for Distance Sensitivity Oracles and other Graph Problems on the PRAM". Non-negative
// integer weights. CREW. Results are at x · n + y, and infinite where there is at most one path.
#pragma once

#include <pram/algorithms/primitives/pointer_jumping.hpp>
#include <pram/algorithms/sensitivity/detail/failures.hpp>
#include <pram/algorithms/sensitivity/oracle.hpp>
#include <pram/algorithms/sssp/dijkstra.hpp>

namespace pram {
namespace detail::dso {

// For one target y, a second path from x leaves P(x, y) at once, which is the paper's type A, or
// goes on to next[x] and takes a second path from there. Both functions turn the first kind into
// the better of the two. A vertex without a path to y, and y itself, is its own next.
template <Machine M, IntegerWeight W>
struct PathsToTarget {
  Array<M, Vertex> next;
  Array<M, Distance<W>> shortest;
  Array<M, Distance<W>> second;
};

template <IntegerWeight W>
struct ByDistance {
  using Path = Distance<W>;

  static std::weak_ordering compare(const Path& a, const Path& b) {
    return a.weight() <=> b.weight();
  }
  template <Block Stage>
  static auto round(const Stage& stage) {
    return stage();
  }
};

// Algorithm 3, lines 13 to 24. Each vertex is queued once, so a finished one is never overwritten.
// Work and depth O(n log n).
template <Machine M, IntegerWeight W>
void extend_by_queue(M& m, PathsToTarget<M, W>& paths) {
  const Index n = paths.next.size();
  const Grouping<M> extensions = group_positions(m, paths.next, n);
  const ByDistance<W> order;
  VertexHeap<M, ByDistance<W>> queue(m, order, n);
  for (Vertex x = 0; x < n; ++x) queue.push({paths.second[x], x});
  while (!queue.empty()) {
    const auto done = queue.pop();
    if (!done.key.finite()) break;
    const W excess = done.key.weight() - paths.shortest[done.vertex]->weight();
    const Index end = extensions.offsets[done.vertex + 1];
    for (Index i = extensions.offsets[done.vertex]; i < end; ++i) {
      const Vertex x = extensions.positions[i];
      const Distance<W> offer = excess + paths.shortest[x];
      if (!(offer < paths.second[x])) continue;
      paths.second[x] = offer;
      queue.decrease({offer, x});
    }
  }
}

// The second path from x exceeds the first by the least excess of type A along P(x, y).
// Work O(n log n), depth O(log n).
template <Machine M, IntegerWeight W>
void extend_by_jumping(M& m, PathsToTarget<M, W>& paths) {
  const Index n = paths.next.size();
  auto excess = table_of<Distance<W>>(m, "excess", n, [&](Index x) {
    const Distance<W> second = paths.second[x];
    if (!second.finite()) return second;
    return Distance<W>(second.weight() - paths.shortest[x]->weight());
  });
  jump_to_roots(m, paths.next.slice(), excess.slice(),
                [](const Distance<W>& a, const Distance<W>& b) { return shorter(a, b); });
  for_all(m, n,
          [&](Index x) { paths.second[x] = joined(paths.shortest[x].read(), excess[x].read()); });
}

// Algorithm 3, lines 3 to 10: each distance without the first arc of its path.
template <Machine M, IntegerWeight W>
Array<M, Distance<W>> without_first_arcs(M& m, const UniquePaths<M, W>& paths,
                                         const SsspRoutine<M, W>& sssp) {
  const Index n = paths.n();
  Array<M, Distance<W>> matrix(m, "second paths", n * n);
  for_all(m, n, [&](Index x) {
    const auto has_path = [&](Index y) { return paths.between(x, y).hops > 0; };
    const auto row =
        exclude(m, paths, Direction::from_root, x, 0, has_path, Sources<M, W>{.sssp = &sssp});
    for_all(m, n, [&](Index y) { matrix[x * n + y] = row[y]; });
  });
  return matrix;
}

template <Machine M, IntegerWeight W>
PathsToTarget<M, W> paths_to(M& m, const UniquePaths<M, W>& paths,
                             const Array<M, Distance<W>>& second, Index y) {
  const Index n = paths.n();
  PathsToTarget<M, W> column{{m, "next", n}, {m, "shortest", n}, {m, "second", n}};
  for_all(m, n, [&](Index x) {
    const Path<W> path = paths.between(x, y);
    column.next[x] =
        path.hops == 0 ? as_vertex(x) : paths.network.arcs[paths.arc_at(x, y, 0)]->head;
    column.shortest[x] = path.length;
    column.second[x] = second[x * n + y];
  });
  return column;
}

}  // namespace detail::dso

// How paths that leave the shortest one at once are extended backwards: by the paper's priority
// queue, in depth O(n log n), or by pointer jumping, in depth O(log n).
enum class SecondPathForm { jumping, queue };

// Part A: 2n searches, of which two lie in sequence, and further work Õ(mn + n²). With
// `all_pairs`, hub_apsp replaces the first n, and the model is CRCW-common.
template <Machine M, IntegerWeight W>
Array<M, Distance<W>> all_second_paths(M& m, const Graph<M, W>& graph,
                                       const SsspRoutine<M, W>& sssp,
                                       SecondPathForm form = SecondPathForm::jumping,
                                       const std::optional<HubOptions>& all_pairs = {}) {
  namespace dso = detail::dso;
  const Index n = graph.vertex_count();
  const auto paths = dso::unique_paths(
      m, graph,
      [&](const dso::Network<M, W>& network) { return dso::searches_from_all(m, network, sssp); },
      all_pairs);
  auto second = m.phase("exclude", [&] { return dso::without_first_arcs(m, paths, sssp); });
  m.phase("extend", [&] {
    dso::for_all(m, n, [&](Index y) {
      auto column = dso::paths_to(m, paths, second, y);
      if (form == SecondPathForm::queue) {
        dso::extend_by_queue(m, column);
      } else {
        dso::extend_by_jumping(m, column);
      }
      dso::for_all(m, n, [&](Index x) {
        second[x * n + y] = dso::unperturbed(paths.network, column.second[x].read());
      });
    });
  });
  return second;
}

// Part B: the least answer of an oracle over the arcs of each path. Work O(n³), depth O(log n).
template <Machine M, IntegerWeight W>
Array<M, Distance<W>> all_second_paths(M& m, const FailureOracle<M, W>& oracle) {
  namespace dso = detail::dso;
  const Index n = oracle.vertex_count();
  return m.phase("queries", [&] {
    return dso::table_of<Distance<W>>(m, "second paths", n * n, [&](Index pair) {
      const Index x = pair / n;
      const Index y = pair % n;
      // Each arc of the path is the last one on the way from x to its head.
      return dso::least<W>(m, n, [&](Index head) {
        const ArcId id = oracle.last_arc(x, head);
        return id != no_arc && oracle.path_has(x, y, id) ? oracle.distance(x, y, id)
                                                         : Distance<W>();
      });
    });
  });
}

}  // namespace pram
