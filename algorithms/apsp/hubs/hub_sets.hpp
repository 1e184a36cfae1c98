// Section 3.2: from an h-hub set to a 2h-hub set, or to a shortest negative cycle.
#pragma once

#include <pram/algorithms/apsp/hubs/hitting_set.hpp>
#include <pram/algorithms/apsp/hubs/options.hpp>
#include <pram/algorithms/apsp/hubs/random_order.hpp>
#include <pram/algorithms/apsp/hubs/runs.hpp>

namespace pram {

template <Machine M, CellValue Path>
struct WeightedCycle {
  Array<M, Vertex> vertices;  // in the direction of its arcs; empty when there is no cycle
  Path weight{};
};

namespace detail {

// All vertices are an h-hub set for every h, and for h = 2 they are few enough.
inline constexpr Index first_hub_hops = 2;

// Lemma 14: a hitting set of the minimal h-hop paths that the runs found in their step h. It hits
// them in inner vertices, which between dense distance graphs are the few ends of cut edges.
template <Machine M>
HubSet<M> hit_minimal_paths(M& m, const Parts<M>& parts, const HubSet<M>& sources,
                            const Predecessors<M>& from, const Array<M, bool>& live, Index h,
                            HubChoice choice) {
  Array<M, bool> chosen(m, "chosen", parts.vertex_count(), false);
  m.foreach(parts.count(), [&](Index part) {
    const Index first_source = sources.first[part];
    const Index count = sources.first[part + 1] - first_source;
    if (count == 0) return;
    const Index n = parts.size(part);
    const Array<M, Index> ends = positions_where(m, count * n, [&](Index pair) {
      const Index i = first_source + pair / n;
      return live[i] && from.of(h, sources.hubs[i], pair % n) != no_vertex;
    });
    Array<M, Index> paths(m, "paths", ends.size() * (h - 1));
    for_each(m, ends, [&](Index pair, Index path) {
      const Hub source = sources.hubs[first_source + pair / n];
      Index v = pair % n;
      for (Index step = h; step > 1; --step) {
        v = from.of(step, source, v);
        paths[path * (h - 1) + step - 2] = v;
      }
    });
    const Index first = parts.first[part];
    if (choice == HubChoice::checked) {
      hit_in_random_order(m, paths, h - 1, chosen.slice(first, first + n));
    } else {
      hitting_set(m, std::move(paths), h - 1, chosen.slice(first, first + n));
    }
  });
  return hub_set(m, parts, chosen);
}

// Fact 10: each vertex with probability 3 ⌈log₂ n⌉ / h, which misses a given path of h hops with
// probability below n^-4.
template <Machine M>
HubSet<M> sample_hubs(M& m, const Parts<M>& parts, Index h) {
  const Index rate = 3 * ceil_log2(parts.vertex_count());
  return hub_set(m, parts, tabulate(m, "chosen", parts.vertex_count(), [&](Index) {
                   return m.random(h) < rate;
                 }));
}

template <Machine M, CellValue Path>
struct Doubling {
  HubSet<M> hubs;
  WeightedCycle<M, Path> negative_cycle;  // numbered within its part
};

// Lemma 16, for h ≥ 2. Let `hubs` be an h-hub set that meets a negative cycle of fewest hops, if
// there is one. Returns such a cycle if it has at most h hops, and otherwise hubs like these for
// 2h.
//
// The paper runs 2h steps to find the cycles of up to 2h hops. That can wait for the next level:
// the first h hops of the cycle from its hub can be replaced by a path that the hitting set meets.
template <Machine M, WeightDomain D>
Doubling<M, typename D::Path> double_hubs(M& m, const HubGraph<M, D>& graph, const HubSet<M>& hubs,
                                          Index h, HubChoice choice) {
  auto runs = start_runs(m, graph, hubs, Direction::forward, h + 1);
  const Index on_cycle = m.phase("paths", [&] { return explore(m, graph, hubs, h, runs); });
  if (on_cycle == no_hub) {
    return {.hubs = m.phase("choose", [&] {
      if (choice == HubChoice::sampled) return sample_hubs(m, graph.parts, 2 * h);
      return hit_minimal_paths(m, graph.parts, hubs, runs.from, runs.live, h, choice);
    })};
  }
  const Hub source = hubs.hubs[on_cycle];
  Array<M, Vertex> cycle(m, "cycle", runs.steps);
  auto v = as_vertex(source.vertex);
  for (Index step = runs.steps; step > 0; --step) {
    v = runs.from.of(step, source, v);
    cycle[step - 1] = v;
  }
  return {.negative_cycle = {std::move(cycle), runs.labels[source.row + v]->weight}};
}

}  // namespace detail
}  // namespace pram
