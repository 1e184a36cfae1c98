// Distances in a graph whose arcs all weigh 1, from searches of L levels, after Ullman and
// Yannakakis, "High-Probability Parallel Transitive-Closure Algorithms". The hubs are checked, so
// chance decides only the cost. CRCW-combining; for L = √n, work Õ((n + m) √n) and depth Õ(√n).
#pragma once

#include <pram/algorithms/apsp/hubs/random_order.hpp>
#include <pram/algorithms/apsp/repeated_squaring.hpp>
#include <pram/algorithms/primitives/search.hpp>

namespace pram::detail {

// A path of `arcs` arcs is hit by its first vertex in `order`, which comes from random_order.
template <Machine M>
struct LongPaths {
  Index arcs;
  Array<M, Index> order;

  Index no_key() const { return order.size() * order.size(); }
  Index vertex_of(Index key) const { return key % order.size(); }
};

// Breadth-first search, which sets all of `distances`. Returns for each vertex of the last level a
// vertex that hits a shortest path to it, and is not the root. Work O(n + m).
template <Machine M, AdditiveWeight W>
PRAM_COMPILE_ONCE Array<M, Index> search_levels(M& m, const Graph<M, W>& graph, Index root,
                                                const LongPaths<M>& paths,
                                                Slice<M, Distance<W>> distances) {
  const Index n = graph.vertex_count();
  Array<M, Index> first_on_way(m, "first on the way", n, paths.no_key());
  Array<M, Index> finder(m, "finder", n, graph.arc_count());
  m.foreach(n, [&](Index v) { distances[v] = v == root ? Distance<W>(W{}) : Distance<W>(); });
  Array<M, Index> frontier(m, "frontier", 1, root);
  for (Index level = 1; level <= paths.arcs && !frontier.empty(); ++level) {
    const Array<M, Index> offsets =
        offsets_of(m, mapped(frontier, [&](Index u) { return graph.out(as_vertex(u)).size(); }));
    Array<M, Index> heads(m, "heads", offsets[frontier.size()]);
    for_each(m, frontier, [&](Index u, Index i) {
      const Index begin = offsets[i];
      const Index first = first_on_way[u];
      for_each(m, graph.out(as_vertex(u)), [&](const Arc<W>& arc, Index j) {
        heads[begin + j] = arc.head;
        if (distances[arc.head]->finite()) return;
        finder[arc.head].write_min(begin + j);
        first_on_way[arc.head].write_min(lesser(first, paths.order[arc.head]));
      });
    });
    frontier = filter(m, heads,
                      [&](Index v, Index i) { return !distances[v]->finite() && finder[v] == i; });
    for_each(m, frontier, [&](Index v) { distances[v] = Distance<W>(W(level)); });
  }
  return tabulate(m, "hitting", frontier,
                  [&](Index v) { return paths.vertex_of(first_on_way[v]); });
}

// Adds hubs until every long path from a hub is hit by another. Following the hubs alone could take
// n / L turns, so each turn also searches ahead from the next n / L vertices of the order. With
// high probability all hubs are among those of the first O(log n) turns.
template <Machine M, AdditiveWeight W>
void close_hubs(M& m, const Graph<M, W>& graph, const LongPaths<M>& paths, Array<M, bool>& is_hub) {
  const Index n = graph.vertex_count();
  Array<M, bool> searched(m, "searched", n, false);
  for (const Index turn : m.log_turns(n)) {
    if (!any_of(m, n, [&](Index v) { return is_hub[v] && !searched[v]; })) {
      return m.observe("hub turns", turn);
    }
    const Index ahead = (turn + 1) * ceil_div(n, paths.arcs);
    const Array<M, Index> roots = positions_where(
        m, n, [&](Index v) { return !searched[v] && (is_hub[v] || paths.order[v] / n < ahead); });
    for_each(m, roots, [&](Index root) {
      searched[root] = true;
      Array<M, Distance<W>> distances(m, "distances", n);
      for_each(m, search_levels(m, graph, root, paths, distances.slice()),
               [&](Index v) { is_hub[v].write_common(true); });
    });
  }
}

// The distance from a hub to v is the least between(hub, j) + near(j, v).
template <Machine M, AdditiveWeight W>
struct UnitHubs {
  Index n;
  Array<M, Index> vertices;      // ascending
  Array<M, Distance<W>> balls;   // the distances of up to L from each hub
  Array<M, Distance<W>> matrix;  // all distances among hubs

  Index size() const { return vertices.size(); }
  Distance<W> near(Index i, Index v) const { return balls[i * n + v]; }
  Distance<W> between(Index i, Index j) const { return matrix[i * size() + j]; }
};

// The hubs include those that `is_hub` has.
template <Machine M, AdditiveWeight W>
PRAM_COMPILE_ONCE UnitHubs<M, W> unit_hubs(M& m, const Graph<M, W>& graph,
                                           const LongPaths<M>& paths, Array<M, bool> is_hub) {
  const Index n = graph.vertex_count();
  m.phase("hubs", [&] { close_hubs(m, graph, paths, is_hub); });
  UnitHubs<M, W> hubs{n, positions_of(m, is_hub)};
  const Index count = hubs.size();
  m.observe("hubs", count);
  hubs.balls = Array<M, Distance<W>>(m, "distances", count * n);
  for_each(m, hubs.vertices, [&](Index root, Index i) {
    search_levels(m, graph, root, paths, hubs.balls.slice(i * n, (i + 1) * n));
  });
  hubs.matrix = tabulate(m, "distances", count * count, [&](Index pair) {
    return hubs.near(pair / count, hubs.vertices[pair % count]);
  });
  m.phase("square", [&] {
    for ([[maybe_unused]] const Index reach : m.doubling(count)) {
      if (!square(m, hubs.matrix, count)) break;
    }
  });
  return hubs;
}

// Each vertex's parent is the lowest that will do, so the tree does not depend on chance.
template <Machine M, AdditiveWeight W>
Array<M, TreeNode<W>> unit_tree(M& m, const Graph<M, W>& graph, Vertex source,
                                const LongPaths<M>& paths) {
  const Index n = graph.vertex_count();
  const UnitHubs<M, W> hubs =
      unit_hubs(m, graph, paths, tabulate(m, "is hub", n, [&](Index v) { return v == source; }));
  const Index root =
      partition_point(0, hubs.size(), [&](Index i) { return hubs.vertices[i] < source; });
  Array<M, Distance<W>> distances(m, "distances", n, Distance<W>());
  m.foreach(hubs.size(), [&](Index i) {
    const Distance<W> to_hub = hubs.between(root, i);
    if (!to_hub.finite()) return;
    m.foreach(n, [&](Index v) {
      const Distance<W> rest = hubs.near(i, v);
      if (rest.finite()) distances[v].write_min(to_hub.weight() + rest);
    });
  });
  Array<M, Vertex> parents(m, "parents", n, as_vertex(n));
  for_each(m, distances, [&](const Distance<W>& distance, Index u) {
    for_each(m, graph.out(as_vertex(u)), [&](const Arc<W>& arc) {
      if (distance < distances[arc.head].read()) parents[arc.head].write_min(as_vertex(u));
    });
  });
  return tabulate(m, "tree", distances, [&](const Distance<W>& distance, Index v) -> TreeNode<W> {
    if (!distance.finite()) return {};
    return {distance.weight(), v == source ? no_vertex : parents[v].read()};
  });
}

}  // namespace pram::detail
