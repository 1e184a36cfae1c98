// The one shortest path P(x, y) of each pair. Beside the distances, work O(mn + n² log n).
#pragma once

#include <bit>
#include <cstdint>
#include <optional>

#include <pram/algorithms/sensitivity/detail/searches.hpp>

namespace pram::detail::dso {

template <IntegerWeight W>
struct Path {
  Distance<W> length;
  ArcId last_arc = no_arc;
  Vertex hops = 0;
};

// The vertex 2^k arcs up a tree, or its root, and how many arcs that is.
struct Jump {
  Vertex above;
  Vertex hops;
};

// How an arc lies to P(x, y).
template <IntegerWeight W>
struct Crossing {
  Distance<W> length;  // of the path
  bool on_path;
  Index position;  // how many arcs come before it
  Vertex tail;
  Vertex head;
};

template <Machine M, IntegerWeight W>
struct UniquePaths {
  Network<M, W> network;
  Array<M, Path<W>> pairs;  // at x · n + y
  Array<M, Jump> jumps;     // in the tree out of x, at (k · n + x) · n + y

  Index n() const { return network.n; }
  PRAM_INLINE Path<W> between(Index x, Index y) const { return pairs[x * n() + y]; }

  // Costs 4.
  PRAM_COMPILE_ONCE Crossing<W> crossing(Index x, Index y, ArcId id) const {
    const WholeArc<W> arc = network.arcs[id];
    const Path<W> before = between(x, arc.tail);
    const Distance<W> length = between(x, y).length;
    const Distance<W> through =
        joined(joined(before.length, Distance<W>(arc.weight)), between(arc.head, y).length);
    return {length, through.finite() && !(length < through), before.hops, arc.tail, arc.head};
  }

  // The arc of P(x, y) that has so many arcs before it. Costs O(log n).
  PRAM_COMPILE_ONCE ArcId arc_at(Index x, Index y, Index position) const {
    const KernelMeter look_up(1);
    auto climb = static_cast<std::uint64_t>(between(x, y).hops - 1 - position);
    for (; climb != 0; climb &= climb - 1) {
      y = jumps[(std::countr_zero(climb) * n() + x) * n() + y]->above;
    }
    return between(x, y).last_arc;
  }
};

// The last arc of each path. Empty unless that arc is strictly the best way in, for all pairs,
// which also proves the distances right.
template <Machine M, IntegerWeight W>
Array<M, Index> sole_last_arcs(M& m, const Network<M, W>& network,
                               const Array<M, Distance<W>>& distances) {
  const Index n = network.n;
  Array<M, Index> last(m, "last arcs", n * n);
  const Index flaws = most(m, n * n, [&](Index pair) -> Index {
    const Index x = pair / n;
    const auto ids = network.arriving(Direction::from_root, pair % n);
    const Distance<W> known = distances[pair];
    const auto offer = [&](ArcId id) {
      const WholeArc<W> arc = network.arcs[id];
      return joined(distances[x * n + arc.tail].read(), Distance<W>(arc.weight));
    };
    const auto last_as_good_but = [&](ArcId skipped) {
      return static_cast<ArcId>(most(m, ids.size(),
                                     [&](Index j) -> Index {
                                       const ArcId id = ids[j];
                                       const Distance<W> offered = offer(id);
                                       const bool as_good = offered.finite() && !(known < offered);
                                       return as_good && id != skipped ? id + 1 : 0;
                                     }) -
                                1);
    };
    const ArcId best = last_as_good_but(no_arc);
    last[pair] = best;
    if (best == no_arc) return known.finite() && pair % n != x ? 1 : 0;
    return offer(best) < known || last_as_good_but(best) != no_arc ? 1 : 0;
  });
  return flaws == 0 ? std::move(last) : Array<M, Index>();
}

template <Machine M, IntegerWeight W>
Array<M, Jump> jump_table(M& m, const Network<M, W>& network, const Array<M, Index>& last_arcs) {
  const Index n = network.n;
  Array<M, Jump> jumps(m, "jumps", (log_of(n) + 1) * n * n);
  for_all(m, n * n, [&](Index pair) {
    const Index id = last_arcs[pair];
    jumps[pair] = id == no_arc ? Jump{as_vertex(pair % n), 0} : Jump{network.arcs[id]->tail, 1};
  });
  for (const Index reach : m.doubling(greater(n, 2))) {
    const Index k = ceil_log2(reach);
    for_all(m, n * n, [&](Index pair) {
      const Jump first = jumps[k * n * n + pair];
      const Jump second = jumps[k * n * n + pair - pair % n + first.above];
      jumps[(k + 1) * n * n + pair] = {second.above, first.hops + second.hops};
    });
  }
  return jumps;
}

// Perturbs the weights until no two shortest paths tie. The distances come from hub-apsp if there
// are options for it, and else from all_pairs, which may overestimate now and then.
template <Machine M, IntegerWeight W>
PRAM_COMPILE_ONCE UniquePaths<M, W> unique_paths(
    M& m, const Graph<M, W>& graph, Callback<Array<M, Distance<W>>(const Network<M, W>&)> all_pairs,
    const std::optional<HubOptions>& hubs = {}) {
  constexpr Index most_draws = 64;
  return m.phase("all pairs", [&]() -> UniquePaths<M, W> {
    const Index n = graph.vertex_count();
    for (Index draws = 1; draws <= most_draws; ++draws) {
      Network<M, W> network = perturbed(m, graph);
      const Array<M, Distance<W>> distances =
          hubs ? through_hub_apsp(m, network, *hubs) : all_pairs(network);
      const Array<M, Index> last = sole_last_arcs(m, network, distances);
      if (last.size() != n * n) continue;
      m.observe("draws", draws);
      Array<M, Jump> jumps = jump_table(m, network, last);
      auto pairs = table_of<Path<W>>(m, "paths", n * n, [&](Index pair) {
        return Path<W>{distances[pair], static_cast<ArcId>(last[pair]),
                       jumps[log_of(n) * n * n + pair]->hops};
      });
      return {std::move(network), std::move(pairs), std::move(jumps)};
    }
    throw BadInput(
        "shortest paths do not become unique: a weight is negative, or its word is full");
  });
}

}  // namespace pram::detail::dso
