// Many distances from or to one root at once, each without an arc of its own.
#pragma once

#include <optional>

#include <pram/algorithms/sensitivity/detail/unique_paths.hpp>

namespace pram::detail::dso {

// The distance from x to y without an arc, at any cost.
template <IntegerWeight W>
using SlowQuery = Callback<Distance<W>(Index, Index, ArcId)>;

// Where such distances come from: the least of what the given sources say.
template <Machine M, IntegerWeight W>
struct Sources {
  const SsspRoutine<M, W>* sssp = nullptr;  // exact
  // Or so many rounds of Bellman-Ford, and after the oracle's answers as many as improve anything.
  // That is exact too, if the oracle never answers too little. With neither, the oracle is trusted.
  Index hops = 0;
  std::optional<SlowQuery<W>> oracle;
};

inline constexpr Index no_key = -1;

// The distance between the root and some vertex without some arc is the lesser of `known` and the
// result for `key`.
template <IntegerWeight W>
struct Reach {
  Distance<W> known;
  Index key = no_key;
};

// Key k asks about the vertex k / per_vertex and the arc failed[k], or with no_arc about nothing.
template <Machine M, IntegerWeight W>
struct Failures {
  Direction direction;
  Index root;
  Index per_vertex;
  const Array<M, Index>& failed;
  FunctionRef<Reach<W>(Vertex, ArcId)> reach;
};

template <Machine M, IntegerWeight W>
Distance<W> ask(const SlowQuery<W>& oracle, const Failures<M, W>& failures, Index key) {
  const auto id = static_cast<ArcId>(failures.failed[key]);
  if (id == no_arc) return {};
  const Index v = key / failures.per_vertex;
  return failures.direction == Direction::from_root ? oracle(failures.root, v, id)
                                                    : oracle(v, failures.root, id);
}

// One search in a graph with a node for each of the keys. A replacement path arrives by an arc
// other than the failed one, and `reach` says what it costs to get there.
template <Machine M, IntegerWeight W>
Array<M, Distance<W>> search_failures(M& m, const Network<M, W>& network,
                                      const Failures<M, W>& failures, const Array<M, Index>& keys,
                                      const Array<M, Index>& node_of,
                                      const Sources<M, W>& sources) {
  const auto ways_in = [&](Index node) {
    return network.arriving(failures.direction, keys[node] / failures.per_vertex);
  };
  Incoming<M, W> incoming;
  incoming.offsets = offsets_for(m, keys.size(), [&](Index node) { return ways_in(node).size(); });
  incoming.values = Array<M, WholeArc<W>>(m, "arcs", incoming.offsets[keys.size()]);
  auto seeds = table_of<Distance<W>>(m, "seeds", keys.size(), [&](Index node) {
    const auto failed = static_cast<ArcId>(failures.failed[keys[node]]);
    const auto ids = ways_in(node);
    const Index begin = incoming.offsets[node];
    return least<W>(m, ids.size(), [&](Index j) {
      const ArcId id = ids[j];
      const WholeArc<W> arc = network.arcs[id];
      const Reach<W> reach =
          id == failed ? Reach<W>{} : failures.reach(nearer_end(failures.direction, arc), failed);
      const Index tail = reach.key == no_key ? no_vertex : node_of[reach.key].read();
      incoming.values[begin + j] = {as_vertex(tail), as_vertex(node), arc.weight};
      return joined(reach.known, Distance<W>(arc.weight));
    });
  });
  if (sources.sssp != nullptr) return seeded_search(m, incoming, seeds, *sources.sssp);
  // A seed has used up at least one arc.
  auto known = bellman_ford_rounds<M, W>(m, incoming, std::move(seeds), sources.hops - 1);
  if (sources.oracle) {
    for_all(m, keys.size(), [&](Index node) {
      known[node] = shorter(known[node].read(), ask(*sources.oracle, failures, keys[node]));
    });
  }
  return settled<M, W>(m, incoming, std::move(known));
}

// By key, and infinite for those that ask nothing.
template <Machine M, IntegerWeight W>
PRAM_COMPILE_ONCE Array<M, Distance<W>> solve_failures(M& m, const Network<M, W>& network,
                                                       const Failures<M, W>& failures,
                                                       const Sources<M, W>& sources) {
  const Array<M, Index>& failed = failures.failed;
  if (sources.sssp == nullptr && sources.hops == 0) {
    return table_of<Distance<W>>(m, "replacements", failed.size(),
                                 [&](Index key) { return ask(*sources.oracle, failures, key); });
  }
  const auto keys = those_where(m, failed.size(), [&](Index k) { return failed[k] != no_arc; });
  Array<M, Index> node_of(m, "nodes", failed.size());
  for_all(m, keys.size(), [&](Index node) { node_of[keys[node]] = node; });
  const auto found = search_failures(m, network, failures, keys, node_of, sources);
  return table_of<Distance<W>>(m, "replacements", failed.size(), [&](Index key) {
    return failed[key] == no_arc ? Distance<W>() : found[node_of[key]].read();
  });
}

// The exclude computation of section 4. Each vertex that is `wanted` loses the arc of its path that
// lies at this depth of the root's tree, and a subtree is wanted whole or not at all. Those
// arcs have disjoint subtrees, so one search serves them all.
template <Machine M, IntegerWeight W>
PRAM_COMPILE_ONCE Array<M, Distance<W>> exclude(M& m, const UniquePaths<M, W>& paths,
                                                Direction direction, Index root, Index depth,
                                                Callback<bool(Index)> wanted,
                                                const Sources<M, W>& sources) {
  const bool outwards = direction == Direction::from_root;
  const auto failed = table_of<Index>(m, "failed arcs", paths.n(), [&](Index v) -> Index {
    if (!wanted(v)) return no_arc;
    if (outwards) return paths.arc_at(root, v, depth);
    return paths.arc_at(v, root, paths.between(v, root).hops - 1 - depth);
  });
  const auto reach = [&](Vertex v, ArcId id) {
    const Crossing<W> arc = outwards ? paths.crossing(root, v, id) : paths.crossing(v, root, id);
    return arc.on_path ? Reach<W>{.key = v} : Reach<W>{.known = arc.length};
  };
  return solve_failures(m, paths.network, Failures<M, W>{direction, root, 1, failed, reach},
                        sources);
}

}  // namespace pram::detail::dso
