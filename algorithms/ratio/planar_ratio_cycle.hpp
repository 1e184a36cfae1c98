// Theorem 4 of Karczmarz and Sankowski, "A Deterministic Parallel APSP Algorithm and its
// Applications": a cycle of minimum cost-to-time ratio in a planar digraph. Parametric search runs
// the negative cycle detection of Theorem 3 in depth Õ(d), and the same detection with near-linear
// work is its oracle.
// CRCW-combining. Given the decomposition, work Õ(n d + n^(3/2) / d³): Õ(n^(9/8)) for d = n^(1/8).
#pragma once

#include <pram/algorithms/planar/shortcut_graph.hpp>
#include <pram/algorithms/ratio/detail/tight_cycle.hpp>
#include <pram/algorithms/ratio/parametric_search.hpp>

namespace pram {
namespace detail {

// The graphs G_λ of section 4.3, with the weights cost - λ · transit.
template <Machine M>
struct PlanarRatioGraphs {
  using W = WideWeight<M>;

  M& m;
  const TimedGraph<M>& graph;
  const Decomposition<M>& decomposition;
  MergeOptions merge;  // of the parallel algorithm

  // Times the denominator of λ.
  static W weight_at(const TimedArc& arc, const Ratio& lambda) {
    return W(arc.cost * lambda.denominator) - W(lambda.numerator * arc.transit);
  }

  template <WeightDomain D, std::invocable<TimedArc> Weigh>
  auto dense_graphs(const D& domain, const Weigh& weigh, Index d) const {
    const auto weighed = graph.weighed(m, weigh);
    const auto darts = dart_lengths(m, decomposition.graph, weighed.arcs.slice(), domain);
    return dense_distance_graphs(m, decomposition, darts, {merge.step, d, merge.small, merge.hubs},
                                 domain);
  }

  // The sequential algorithm takes the d that makes its work near-linear.
  DenseDistanceGraphs<M, W> dense_graphs_at(const Ratio& lambda) const {
    return dense_graphs(
        Sums<W>{}, [&](const TimedArc& arc) { return weight_at(arc, lambda); }, 0);
  }

  // The parallel algorithm does the same for every λ inside the final interval. If it finds a
  // negative cycle there, λ* is the interval's lower end; if not, the interval has no upper end.
  Ratio least_ratio() const {
    const auto oracle = [&](const Ratio& x) { return !dense_graphs_at(x).negative_cycle; };
    const ParametricSearch<M> search(m, {}, graph.vertex_count() + graph.arcs.size(), oracle);
    const auto generic = [](const TimedArc& arc) { return Linear<M>{W(arc.cost), W(arc.transit)}; };
    const bool has_cycle = dense_graphs(search, generic, merge.d).negative_cycle;
    search.observe();
    return has_cycle ? search.interval().low : Ratio::infinity();
  }

  // The least distances into the vertices of G_λ* attest λ*, and make its best cycles tight.
  RatioCycle<M> cycle_of(const Ratio& least) const {
    const auto by_node =
        distances_from(m, decomposition, dense_graphs_at(least), every_node, Sums<W>{});
    const auto distance = [&](Index v) { return by_node[decomposition.graph.node_of[v]]->weight; };
    const Array<M, TimedArc> cycle = tight_cycle(m, graph, [&](const TimedArc& arc) {
      return distance(arc.tail) + weight_at(arc, least) == distance(arc.head);
    });
    Linear<M> totals;
    for (const TimedArc arc : cycle) {
      totals = totals + Linear<M>{W(arc.cost), W(arc.transit)};
    }
    const Ratio ratio{totals.constant.word(), totals.slope.word()};
    return {.ratio = ratio,
            .cycle = tabulate(m, "cycle", cycle, [&](const TimedArc& arc) { return arc.id; }),
            .potential = tabulate(m, "potential", graph.vertex_count(), [&](Index v) {
              return W(-distance(v).word() * ratio.denominator / least.denominator);
            })};
  }
};

}  // namespace detail

struct PlanarRatioOptions {
  Index d = 1;  // the depth parameter of the parallel algorithm
  Index small = MergeOptions{}.small;
  DenseStepKind step = MergeOptions{}.step;
  HubChoice hubs = MergeOptions{}.hubs;
};

// `decomposition` is that of an embedding of the graph. With costs within ±C, times up to T, and
// walks of up to k = planar_headroom · n arcs, every number is below 8 k² C T².
template <Machine M>
RatioCycle<M> planar_ratio_cycle(M& m, const TimedGraph<M>& graph,
                                 const Decomposition<M>& decomposition,
                                 const PlanarRatioOptions& options) {
  const detail::PlanarRatioGraphs<M> graphs{
      m, graph, decomposition, {options.step, options.d, options.small, options.hubs}};
  const Ratio least = m.phase("search", [&] { return graphs.least_ratio(); });
  if (!least.finite()) return {};
  return m.phase("cycle", [&] { return graphs.cycle_of(least); });
}

}  // namespace pram
