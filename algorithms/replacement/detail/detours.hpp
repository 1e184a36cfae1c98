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

// For each i, the least of place + distance over the first i + 1 vertices of the path, which is
// walked from its end if `last` is not 0.
template <Machine M, WeightWord Word>
Array<M, Distance<Weight<M, Word>>> best_junctions(M& m, const Array<M, Vertex>& path, Index last,
                                                   const ShortestPaths<M, Weight<M, Word>>& paths) {
  using D = Distance<Weight<M, Word>>;
  auto best = tabulate(m, "junctions", path.size(), [&](Index i) {
    const TreeNode<Weight<M, Word>> node = paths.tree[path[last == 0 ? i : last - i]];
    return node.reached() ? D(node.distance + Weight<M, Word>(i)) : D();
  });
  scan(
      m, best.slice(), D(), [](const D& a, const D& b) { return b < a ? b : a; }, best.slice());
  return best;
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
    const auto ends =
        m.fork([&] { return best_junctions(m, route.vertices, 0, sssp(m, backwards, via)); },
               [&] { return best_junctions(m, route.vertices, k, sssp(m, forwards, via)); });
    m.foreach(k, [&](Index i) {
      const auto leaving = ends.left[i].read();
      const auto returning = ends.right[k - i - 1].read();
      if (leaving.finite() && returning.finite())
        offers.offer(i, i + 1, leaving.weight() + returning.weight());
    });
  });
}

}  // namespace pram::detail
