// Theorem 7.1 of Karczmarz, Nadara and Sokołowski, "Strongly Polynomial Parallel Work-Depth
// Tradeoffs for Directed SSSP": a cycle of minimum cost-to-time ratio, as arcs are inserted. The
// old potential makes all weights non-negative, so parametric search over a parallel SSSP finds the
// new ratio, with Dijkstra's algorithm as its oracle. CRCW-combining. An insertion takes work Õ(W +
// D (n + m)) for an SSSP of work W and depth D.
#pragma once

#include <pram/algorithms/ratio/detail/acyclic_start.hpp>
#include <pram/algorithms/ratio/parametric_search.hpp>
#include <pram/algorithms/sssp/dijkstra.hpp>

namespace pram {

// A single-source algorithm for non-negative weights, run on the domain that it is given.
template <Machine M>
using ParametricSssp = detail::FunctionRef<ShortestPaths<M, Linear<M>>(
    const Graph<M, Linear<M>>&, Vertex source, const ParametricSearch<M>&)>;

// With the ratio P/Q, all weights are kept Q times as large, and the search is for x* = Q λ*. The
// potential φ(v) is always minus the least distance into v, so it does not grow from one insertion
// to the next. With costs within ±C and times up to T, every number is below 64 n³ (C + 1) T².
template <Machine M>
class IncrementalRatioCycle {
  using W = WideWeight<M>;
  using Tree = Array<M, TreeNode<W>>;

 public:
  // n vertices and no arcs. `sssp` must outlive this object.
  IncrementalRatioCycle(M& m, Index n, ParametricSssp<M> sssp)
      : m_(m),
        sssp_(sssp),
        graph_{.offsets = {m, "offsets", n + 1, 0}},
        best_{.potential = {m, "potential", n, W{}}} {}

  const RatioCycle<M>& best() const& { return best_; }
  RatioCycle<M> best() && { return std::move(best_); }

  void insert(const TimedArc& arc) {
    if (arc.transit <= 0) throw BadInput("a transit time must be positive");
    if (!m_.phase("test", [&] { return keeps_ratio(arc); })) {
      const Ratio ratio = m_.phase("search", [&] { return ratio_through(arc); });
      m_.phase("update", [&] {
        attest(ratio);
        const Graph<M, W> weighed = weighed_at(current());
        Tree tree = dijkstra(m_, weighed, arc.head).tree;
        // Of cycles that tie, the search may have met another, and P/Q must be this one's totals.
        if (const Ratio totals = take_cycle(arc, weighed, tree);
            totals.denominator != ratio.denominator) {
          attest(totals);
          tree = tree_from_head(arc, current());
        }
        admit(arc, tree);
      });
    }
    m_.phase("store", [&] { graph_.insert(m_, arc); });
  }

 private:
  Ratio current() const { return {best_.ratio.numerator, 1}; }

  // Q w_λ(uv), as a function of x = Q λ.
  Linear<M> reduced(const TimedArc& arc) const {
    return {W(best_.ratio.denominator * arc.cost) - best_.potential[arc.tail] +
                best_.potential[arc.head],
            W(arc.transit)};
  }

  // Its value at x, times the denominator of x. For the new arc this is minus the paper's Γ.
  W reduced_at(const TimedArc& arc, const Ratio& x) const {
    const Linear<M> weight = reduced(arc);
    return W(weight.constant.word() * x.denominator) - W(x.numerator * arc.transit);
  }

  // G_λ, which lacks the new arc.
  PRAM_COMPILE_ONCE Graph<M, W> weighed_at(const Ratio& x) const {
    return graph_.weighed(m_, [&](const TimedArc& arc) { return reduced_at(arc, x); });
  }

  PRAM_COMPILE_ONCE Tree tree_from_head(const TimedArc& arc, const Ratio& x) const {
    return dijkstra(m_, weighed_at(x), arc.head).tree;
  }

  // The test λ ≤ λ_pq: no path from q to p is lighter than Γ.
  bool passes(const TimedArc& arc, const Ratio& x, const Tree& tree) const {
    const TreeNode<W> tail = tree[arc.tail];
    return !tail.reached() || !(tail.distance + reduced_at(arc, x) < W{});
  }

  // If so, the potential now covers the arc too. If not, it attests a finite λ_old without it.
  bool keeps_ratio(const TimedArc& arc) {
    if (!best_.ratio.finite()) return stays_acyclic(arc);
    if (!(reduced_at(arc, current()) < W{})) return true;
    const Tree tree = tree_from_head(arc, current());
    if (!passes(arc, current(), tree)) return false;
    admit(arc, tree);
    return true;
  }

  bool stays_acyclic(const TimedArc& arc) {
    // Q and φ are still 0, so at x = 0 every weight is, and Dijkstra only finds what is reachable.
    if (!tree_from_head(arc, {0, 1})[arc.tail]->reached()) return true;
    best_.ratio = {detail::above_every_ratio(graph_, arc), 1};
    best_.potential = detail::acyclic_potential(m_, graph_, best_.ratio.numerator);
    return false;
  }

  // λ_pq, which is below λ_old, by Theorem 7.3. One path from q to p is shortest throughout the
  // final interval, so x* is where it and the arc sum to zero; the potentials cancel in that sum.
  Ratio ratio_through(const TimedArc& arc) const {
    const auto oracle = [&](const Ratio& x) { return passes(arc, x, tree_from_head(arc, x)); };
    const ParametricSearch<M> search(m_, {.high = current()},
                                     graph_.vertex_count() + graph_.arcs.size(), oracle);
    const auto generic = graph_.weighed(m_, [&](const TimedArc& old) { return reduced(old); });
    const Linear<M> cycle =
        sssp_(generic, arc.head, search).tree[arc.tail]->distance + reduced(arc);
    search.observe();
    return {cycle.constant.word() / best_.ratio.denominator, cycle.slope.word()};
  }

  // Moves to a lower ratio, still without the new arc. A further source with an arc of weight φ(v)
  // to each v finds the least distances into all vertices, whose denominator is the new one.
  void attest(const Ratio& lower) {
    const Index n = graph_.vertex_count();
    const Int128 old_scale = best_.ratio.denominator;
    const Graph<M, W> old = weighed_at({old_scale * lower.numerator, lower.denominator});
    const auto height = [&](Index v) { return W(best_.potential[v]->word() * lower.denominator); };
    const Index arcs = old.arc_count();
    const Graph<M, W> with_source{
        .offsets = tabulate(
            m_, "offsets", n + 2,
            [&](Index v) { return v <= n ? old.offsets[v].read() : static_cast<ArcId>(arcs + n); }),
        .arcs = tabulate(m_, "arcs", arcs + n, [&](Index i) {
          return i < arcs ? old.arcs[i].read()
                          : Arc<W>{detail::as_vertex(i - arcs), height(i - arcs)};
        })};
    const Tree tree = dijkstra(m_, with_source, detail::as_vertex(n)).tree;
    m_.foreach(n, [&](Index v) {
      best_.potential[v] = W((height(v) - tree[v]->distance).word() / old_scale);
    });
    best_.ratio = lower;
  }

  // The paper's φ - δ, with every distance capped at Γ, and then Γ added throughout.
  void admit(const TimedArc& arc, const Tree& tree) {
    const W gamma = W{} - reduced_at(arc, current());
    for_each(m_, tree, [&](const TreeNode<W>& node, Index v) {
      if (node.reached() && node.distance < gamma) best_.potential[v] += gamma - node.distance;
    });
  }

  // The tree's path from q to p, and then the arc. Returns its cost and time.
  Ratio take_cycle(const TimedArc& arc, const Graph<M, W>& weighed, const Tree& tree) {
    Ratio totals{arc.cost, arc.transit};
    Array<M, ArcId> backwards(m_, "cycle", tree.size());
    Index length = 0;
    backwards[length++] = arc.id;
    for (Vertex v = arc.tail; v != arc.head;) {
      const TreeNode<W> node = tree[v];
      const W gap = node.distance - tree[node.parent]->distance;
      for (Index position = weighed.offsets[node.parent];; ++position) {
        const Arc<W> candidate = weighed.arcs[position];
        if (candidate.head != v || candidate.weight != gap) continue;
        const TimedArc taken = graph_.arcs[position];
        backwards[length++] = taken.id;
        totals = {totals.numerator + taken.cost, totals.denominator + taken.transit};
        break;
      }
      v = node.parent;
    }
    best_.cycle =
        tabulate(m_, "cycle", length, [&](Index i) -> ArcId { return backwards[length - 1 - i]; });
    return totals;
  }

  M& m_;
  ParametricSssp<M> sssp_;
  TimedGraph<M> graph_;
  RatioCycle<M> best_;
};

template <Machine M>
struct RatioHistory {
  RatioCycle<M> best;
  Array<M, Ratio> ratios;  // after each insertion
};

// Inserts the arcs in their order into a graph of n vertices.
template <Machine M>
RatioHistory<M> incremental_ratio_cycle(M& m, Index n, const Array<M, TimedArc>& arcs,
                                        std::type_identity_t<ParametricSssp<M>> sssp) {
  IncrementalRatioCycle<M> structure(m, n, sssp);
  Array<M, Ratio> ratios(m, "ratios", arcs.size());
  for (Index i = 0; i < arcs.size(); ++i) {
    structure.insert(arcs[i]);
    ratios[i] = structure.best().ratio;
  }
  return {std::move(structure).best(), std::move(ratios)};
}

}  // namespace pram
