// Shortest paths in graphs whose vertices start at given distances, and between all pairs.
#pragma once

#include <pram/algorithms/apsp/hub_apsp.hpp>
#include <pram/algorithms/sensitivity/detail/network.hpp>
#include <pram/algorithms/sssp/routine.hpp>

namespace pram::detail::dso {

// Segment v holds the arcs into v. One whose tail is no_vertex is left out.
template <Machine M, IntegerWeight W>
using Incoming = Segments<M, WholeArc<W>>;

// One round of Bellman-Ford.
template <Machine M, IntegerWeight W>
PRAM_COMPILE_ONCE Array<M, Distance<W>> relaxed(M& m, const Incoming<M, W>& incoming,
                                                const Array<M, Distance<W>>& known) {
  return table_of<Distance<W>>(m, "distances", known.size(), [&](Index v) {
    const auto arcs = incoming[v];
    return shorter(known[v].read(), least<W>(m, arcs.size(), [&](Index j) {
                     const WholeArc<W> arc = arcs[j];
                     if (arc.tail == no_vertex) return Distance<W>();
                     return joined(known[arc.tail].read(), Distance<W>(arc.weight));
                   }));
  });
}

// The lightest walks of at most so many arcs.
template <Machine M, IntegerWeight W>
Array<M, Distance<W>> bellman_ford_rounds(M& m, const Incoming<M, W>& incoming,
                                          Array<M, Distance<W>> known, Index rounds) {
  for (Index round = 0; round < rounds; ++round) known = relaxed<M, W>(m, incoming, known);
  return known;
}

// Relaxes until nothing changes. Overestimates that no arc improves are exact.
template <Machine M, IntegerWeight W>
Array<M, Distance<W>> settled(M& m, const Incoming<M, W>& incoming, Array<M, Distance<W>> known) {
  for (Index rounds = 0;; ++rounds) {
    auto next = relaxed<M, W>(m, incoming, known);
    if (most(m, known.size(), [&](Index v) -> Index { return next[v] < known[v] ? 1 : 0; }) == 0) {
      m.observe("extra rounds", rounds);
      return known;
    }
    known = std::move(next);
  }
}

template <IntegerWeight W>
Distance<W> distance_of(const TreeNode<W>& node) {
  return node.reached() ? Distance<W>(node.distance) : Distance<W>();
}

// The lightest walks of all, by one search from a further vertex with an arc for each seed.
template <Machine M, IntegerWeight W>
Array<M, Distance<W>> seeded_search(M& m, const Incoming<M, W>& incoming,
                                    const Array<M, Distance<W>>& seeds,
                                    const SsspRoutine<M, W>& sssp) {
  const Index n = seeds.size();
  const Vertex source = as_vertex(n);
  const auto arc_at = [&](Index i) -> WholeArc<W> {
    if (i >= n) return incoming.values[i - n];
    const Distance<W> seed = seeds[i];
    return {seed.finite() ? source : no_vertex, as_vertex(i), seed.weight()};
  };
  const Array<M, Index> kept = those_where(m, n + incoming.values.size(),
                                           [&](Index i) { return arc_at(i).tail != no_vertex; });
  const auto arcs =
      table_of<WholeArc<W>>(m, "arcs", kept.size(), [&](Index i) { return arc_at(kept[i]); });
  const Graph<M, W> graph = graph_from_arcs(m, n + 1, arcs);
  const auto paths = m.phase("sssp", [&] { return sssp(m, graph, source); });
  return table_of<Distance<W>>(m, "distances", n,
                               [&](Index v) { return distance_of<W>(paths.tree[v]); });
}

// All pairs, from x to y at x · n + y, by n searches.
template <Machine M, IntegerWeight W>
Array<M, Distance<W>> searches_from_all(M& m, const Network<M, W>& network,
                                        const SsspRoutine<M, W>& sssp) {
  const Index n = network.n;
  const Graph<M, W> graph = graph_from_arcs(m, n, network.arcs);
  Array<M, Distance<W>> matrix(m, "distances", n * n);
  for_all(m, n, [&](Index x) {
    const auto paths = m.phase("sssp", [&] { return sssp(m, graph, as_vertex(x)); });
    for_all(m, n, [&](Index y) { matrix[x * n + y] = distance_of<W>(paths.tree[y]); });
  });
  return matrix;
}

// The same by hub-apsp, as the paper has it. CRCW-common.
template <Machine M, IntegerWeight W>
PRAM_COMPILE_ONCE Array<M, Distance<W>> through_hub_apsp(M& m, const Network<M, W>& network,
                                                         HubOptions options) {
  const auto all = hub_apsp(m, graph_from_arcs(m, network.n, network.arcs), options);
  if (!all.negative_cycle.empty()) throw BadInput("a weight is negative, or its word is full");
  return table_of<Distance<W>>(m, "distances", all.trees.size(),
                               [&](Index pair) { return distance_of<W>(all.trees[pair]); });
}

// All pairs along at most h of the arcs that `keep` accepts.
template <Machine M, IntegerWeight W>
PRAM_COMPILE_ONCE Array<M, Distance<W>> within_hops(M& m, const Network<M, W>& network, Index h,
                                                    Callback<bool(ArcId)> keep) {
  const Index n = network.n;
  const Grouping<M>& groups = network.by_head;
  const Incoming<M, W> incoming{
      table_of<Index>(m, "offsets", n + 1, [&](Index v) { return groups.offsets[v].read(); }),
      table_of<WholeArc<W>>(m, "arcs", network.arcs.size(), [&](Index i) {
        const ArcId id = groups.positions[i];
        WholeArc<W> arc = network.arcs[id];
        if (!keep(id)) arc.tail = no_vertex;
        return arc;
      })};
  Array<M, Distance<W>> matrix(m, "distances", n * n);
  for_all(m, n, [&](Index x) {
    auto start = table_of<Distance<W>>(
        m, "distances", n, [&](Index v) { return v == x ? Distance<W>(W{}) : Distance<W>(); });
    const auto row = bellman_ford_rounds<M, W>(m, incoming, std::move(start), h);
    for_all(m, n, [&](Index y) { matrix[x * n + y] = row[y]; });
  });
  return matrix;
}

// Lemma 5's 3k/2.
constexpr Index extended_hops(Index k) {
  return k + ceil_div(k, 2);
}

// Lemma 5's sample. A path of 3k/2 arcs has ⌊k/2⌋ + 1 vertices within k arcs of both its ends, and
// the sample misses them with probability below n^-4.
template <Machine M>
Array<M, Index> middle_sample(M& m, Index n, Index k) {
  return those_where(m, n, [&](Index) { return m.random(k / 2 + 1) < 3 * log_of(n); });
}

// All pairs with high probability, in work Õ(mnh + n³/h) and depth Õ(h): h rounds of Bellman-Ford,
// and then Lemma 5 with no failed arc.
template <Machine M, IntegerWeight W>
PRAM_COMPILE_ONCE Array<M, Distance<W>> sampled_all_pairs(M& m, const Network<M, W>& network,
                                                          Index h) {
  const Index n = network.n;
  Array<M, Distance<W>> matrix = within_hops(m, network, h, [](ArcId) { return true; });
  for ([[maybe_unused]] const Index level : m.log_turns(n)) {
    if (h >= n - 1) break;
    const Array<M, Index> sample = middle_sample(m, n, h);
    h = extended_hops(h);
    matrix = table_of<Distance<W>>(m, "distances", n * n, [&](Index pair) {
      const Index row = pair - pair % n;
      const Index y = pair % n;
      return shorter(matrix[pair].read(), least<W>(m, sample.size(), [&](Index j) {
                       const Index s = sample[j];
                       return joined(matrix[row + s].read(), matrix[s * n + y].read());
                     }));
    });
  }
  return matrix;
}

}  // namespace pram::detail::dso
