// Theorem 8B's two kinds of detour, after Roditty and Zwick, "Replacement Paths and k Simple
// Shortest Paths in Unweighted Directed Graphs". Every arc weighs 1.
#pragma once

#include <pram/algorithms/replacement/detail/range_offers.hpp>
#include <pram/algorithms/replacement/detail/route.hpp>
#include <pram/algorithms/sssp/routine.hpp>

namespace pram::detail {

// ⌈√n⌉, a bit at a time.
template <Machine M>
Index detour_limit(M& m, Index n) {
  const Index bits = ceil_div(ceil_log2(n), 2);
  Index below = 0;
  for (const Index turn : m.turns(bits)) {
    const Index tried = below | Index{1} << (bits - 1 - turn);
    if (tried * tried < n) below = tried;
  }
  return below + 1;
}

// Detours of at most `limit` arcs. One search serves every start v_a with the same a mod 2·limit:
// the q-th of them begins at distance q·limit, so no other can reach its ends within their budget.
template <Machine M, WeightWord Word>
void offer_short_detours(M& m, const Route<M, Weight<M, Word>>& route, Index limit,
                         const SsspRoutine<M, Weight<M, Word>>& sssp,
                         RangeOffers<M, Weight<M, Word>>& offers) {
  using W = Weight<M, Word>;
  const Index k = route.arc_count();
  const Vertex root = as_vertex(route.place.size());
  m.observe("short searches", lesser(2 * limit, k));
  m.foreach(lesser(2 * limit, k), [&](Index offset) {
    const Index starts = ceil_div(k - offset, 2 * limit);
    const auto arcs = tabulate(m, "arcs", starts + route.others.size(), [&](Index q) {
      if (q >= starts) return route.others[q - starts].read();
      return WholeArc<W>{root, route.vertices[offset + 2 * q * limit], W(q * limit)};
    });
    const auto paths = sssp(m, graph_from_arcs(m, root + 1, arcs), root);
    m.foreach(starts * limit, [&](Index pair) {
      const Index q = pair / limit;
      const Index a = offset + 2 * q * limit;
      const Index b = a + 1 + pair % limit;
      if (b > k) return;
      const TreeNode<W> end = paths.tree[route.vertices[b]];
      if (!end.reached() || W((q + 1) * limit) < end.distance) return;
      offers.offer(a, b, end.distance + W(a + k - b - q * limit));
    });
  });
}

// The detours through one vertex. It is leaving[a] from the source by way of v_a, and returning[j]
// from the target by way of v_(k - j), for a and j below k.
template <Machine M, AdditiveWeight W>
PRAM_COMPILE_ONCE void offer_through_vertex(M& m, Array<M, Distance<W>> leaving,
                                            Array<M, Distance<W>> returning,
                                            RangeOffers<M, W>& offers) {
  using D = Distance<W>;
  const auto running_minima = [&](Slice<M, D> lengths) {
    scan(
        m, lengths, D(), [](const D& a, const D& b) { return b < a ? b : a; }, lengths);
  };
  m.fork([&] { running_minima(leaving.slice()); }, [&] { running_minima(returning.slice()); });
  for_each(m, leaving, [&](const D& there, Index i) {
    const D back = returning[leaving.size() - 1 - i];
    if (there.finite() && back.finite()) offers.offer(i, i + 1, there.weight() + back.weight());
  });
}

// Place + distance for all but one vertex of the path, which is walked from its end if `last` is
// not 0.
template <Machine M, AdditiveWeight W>
Array<M, Distance<W>> junctions(M& m, const Array<M, Vertex>& path, Index last,
                                const ShortestPaths<M, W>& paths) {
  return tabulate(m, "junctions", path.size() - 1, [&](Index i) {
    const TreeNode<W> node = paths.tree[path[last == 0 ? i : last - i]];
    return node.reached() ? Distance<W>(node.distance + W(i)) : Distance<W>();
  });
}

// A longer detour misses a sample of rate 2 log n / limit with probability below n^-2.8.
template <Machine M, WeightWord Word>
void offer_long_detours(M& m, const Route<M, Weight<M, Word>>& route, Index limit,
                        const SsspRoutine<M, Weight<M, Word>>& sssp,
                        RangeOffers<M, Weight<M, Word>>& offers) {
  const Index n = route.place.size();
  const Index k = route.arc_count();
  const auto forwards = graph_from_arcs(m, n, route.others);
  const auto backwards = reversed(m, forwards);
  const auto sample =
      positions_where(m, n, [&](Index) { return m.random(limit) < 2 * ceil_log2(n); });
  m.observe("sampled", sample.size());
  for_each(m, sample, [&](Index v) {
    const Vertex via = as_vertex(v);
    auto ends = m.fork([&] { return junctions(m, route.vertices, 0, sssp(m, backwards, via)); },
                       [&] { return junctions(m, route.vertices, k, sssp(m, forwards, via)); });
    offer_through_vertex(m, std::move(ends.left), std::move(ends.right), offers);
  });
}

}  // namespace pram::detail
