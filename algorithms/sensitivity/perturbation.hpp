// How the oracles make shortest paths unique: an arc of weight w gets w · unit + r for a random r.
#pragma once

#include <pram/algorithms/apsp/distance_matrix.hpp>

namespace pram {

// A Weight: perturbing one needs its word.
template <class W>
concept IntegerWeight = AdditiveWeight<W> && requires(const W& w) { W(w.word()); };

// The largest r. For one source and one arc, a tie needs one particular r, so a draw has a tie with
// probability below 1/16.
constexpr Int largest_perturbation(Index n, Index arcs) {
  return 16 * n * (arcs + 1);
}

// The r of a simple path add up to less than this, so they never reorder paths of different weight.
constexpr Int128 perturbation_unit(Index n, Index arcs) {
  return Int128{n} * largest_perturbation(n, arcs);
}

}  // namespace pram
