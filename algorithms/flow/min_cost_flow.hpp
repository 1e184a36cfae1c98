// Minimum-cost flow by scaling with contraction (Orlin, "A Faster Strongly Polynomial Minimum Cost
// Flow Algorithm"), with the thresholds of the variant called enhanced capacity scaling. With
// N = n + m, it makes O(N log N) calls of SSSP on n + 1 vertices, whatever the capacities.
// CRCW-combining; each call adds work O(N + n log n) and depth O(log N), and the contractions add
// work O(n N) and depth O(N + n log² N) in all.
#pragma once

#include <bit>

#include <pram/algorithms/flow/detail/residual_search.hpp>
#include <pram/algorithms/flow/detail/story.hpp>

namespace pram {

// Without contraction it is Edmonds and Karp's scaling, whose calls grow with log(capacity).
enum class Contraction { on, off };

namespace detail {

struct Extremes {
  Amount most = 0;
  Amount least = 0;
  Index poorest = 0;  // the first that has the least, if that is negative

  Amount magnitude() const { return most < -least ? -least : most; }
};

template <Machine M>
Extremes extremes_of(M& m, const Array<M, Amount>& excess) {
  const auto each = delayed(excess.size(), [&](Index v) {
    const Amount own = excess[v];
    return Extremes{own, own, v};
  });
  return reduce(m, each, Extremes{}, [](const Extremes& a, const Extremes& b) {
    Extremes both = b.least < a.least ? b : a;
    both.most = a.most < b.most ? b.most : a.most;
    return both;
  });
}

constexpr Amount power_of_two_from(Amount least) {
  const auto high = static_cast<std::uint64_t>((least - 1) >> 64);
  const auto low = static_cast<std::uint64_t>(least - 1);
  return Amount{1} << (high == 0 ? std::bit_width(low) : 64 + std::bit_width(high));
}

// One phase: sends Δ at a time from a large excess to a medium deficit, or from a medium excess to
// a large deficit, until nothing large is left. Large is above Δ - Δ/N, and medium above Δ/N.
// Returns false if the search reaches no such deficit: what it did reach then has more excess than
// deficit, and no way out.
template <Machine M, WeightWord Word>
bool scaling_phase(M& m, const Transshipment<M, Weight<M, Word>>& network,
                   ResidualSearch<M, Word>& residual, const SsspRoutine<M, Weight<M, Word>>& sssp,
                   Amount delta) {
  const Index nodes = network.node_count();
  const Amount medium = delta / nodes + 1;
  const Amount large = delta - (delta - 1) / nodes;
  for (Index paths = 0;; ++paths) {
    const Extremes all = m.phase("choose", [&] { return extremes_of(m, network.excess); });
    if (all.magnitude() < large) {
      m.observe("paths", paths);
      return true;
    }
    const bool from_large = all.most >= large;
    residual.search(sssp, from_large ? large : medium);
    const Extremes near = m.phase("choose", [&] {
      return extremes_of(m, tabulate(m, "reached deficit", nodes, [&](Index v) -> Amount {
                           const Amount own = network.excess[v];
                           return own < 0 && residual.reached(v) ? own : 0;
                         }));
    });
    if (-near.least < (from_large ? medium : large)) return false;
    m.phase("augment", [&] { residual.augment(near.poorest, delta); });
  }
}

}  // namespace detail

// Word must hold 12 (n + 2)² times the largest cost. 128 bits must hold the cost of any flow, and
// 32 N times the sum of all supplies and bounds.
template <Machine M, WeightWord Word>
MinCostFlow<M, Weight<M, Word>> min_cost_flow(M& m, const FlowNetwork<M, Weight<M, Word>>& problem,
                                              const SsspRoutine<M, Weight<M, Word>>& sssp,
                                              Contraction contraction = Contraction::on) {
  const Index n = problem.supplies.size();
  if (reduce(m, problem.supplies, 0, plus) != 0) {
    return {.cut = tabulate(m, "cut", n, [](Index v) { return v; })};
  }
  detail::Transshipment<M, Weight<M, Word>> network(m, problem);
  detail::ResidualSearch<M, Word> residual(m, network);
  detail::tell_phase(m, problem, network, 0);

  // Δ at least halves, and skips the phases that would have nothing to send.
  for (Amount delta = 0;;) {
    const Amount most = detail::extremes_of(m, network.excess).magnitude();
    if (most == 0) break;
    const Amount fitting = detail::power_of_two_from(most);
    delta = delta == 0 || fitting < delta ? fitting : delta / 2;
    if (contraction == Contraction::on) {
      // All later phases together change a flow by less than this.
      m.phase("contract", [&] {
        if (network.contract(8 * network.node_count() * delta)) residual.regroup();
      });
    }
    if (!detail::scaling_phase(m, network, residual, sssp, delta)) {
      detail::tell_infeasible(m, problem, network);
      return {.cut = positions_where(m, n, [&](Index v) { return residual.reached(v); })};
    }
    detail::tell_phase(m, problem, network, delta);
  }
  m.observe("contractions", network.contractions);
  m.phase("expand", [&] { network.expand(); });
  detail::tell_flow(m, problem, network);

  auto flow = tabulate(m, "flow", problem.arcs.size(),
                       [&](Index a) { return problem.arcs[a]->lower + network.flow[2 * a]; });
  const auto costs = tabulate(m, "costs", flow.size(), [&](Index a) -> Int128 {
    return flow[a] * problem.arcs[a]->cost.word();
  });
  return {.feasible = true,
          .flow = std::move(flow),
          .cost = reduce(m, costs, 0, plus),
          .prices = residual.take_prices()};
}

}  // namespace pram
