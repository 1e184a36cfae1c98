// (1 + ε)-approximate distances over a directed hopset, after Cao, Fineman and Russell, but
// simpler: see detail/hopset.hpp. Non-negative weights, zero included. The factor holds whatever
// the coins. CRCW-combining; O(√n log² n) search rounds. The paper's work Õ(m) is not proved for
// it.
#pragma once

#include <pram/algorithms/reachability/detail/hopset_search.hpp>

namespace pram {

template <CellValue W>
struct DistanceEstimate {
  W distance{};
  bool reached = false;

  void show(auto field) const {
    if (reached) field(distance);
  }
};

// For each vertex at distance d, an estimate from d to (1 + ε) d. Word must hold 2n times the
// largest weight. Without shortcutting this is Bellman-Ford on the vertices that changed, and
// exact.
template <Machine M, WeightWord Word>
Array<M, DistanceEstimate<Weight<M, Word>>> approx_sssp(
    M& m, const Graph<M, Weight<M, Word>>& graph, Vertex source, Epsilon eps,
    Shortcutting shortcutting = Shortcutting::on) {
  namespace reach = detail::reach;
  if (eps.numerator < 0 || eps.denominator <= 0) {
    throw BadInput("approx_sssp: eps needs a numerator of at least 0 and a positive denominator");
  }
  const auto visits =
      reach::hopset_search(m, reach::with_lengths(m, graph, 0), source, eps, shortcutting);
  return tabulate(m, "estimates", visits, [&](const auto& visit) {
    return DistanceEstimate<Weight<M, Word>>{visit.length.weight, visit.vertex != reach::vacant};
  });
}

}  // namespace pram
