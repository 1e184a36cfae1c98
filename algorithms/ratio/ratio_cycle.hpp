// The input and the answer of the minimum cost-to-time ratio cycle problem.
#pragma once

#include <pram/algorithms/graph/ids.hpp>
#include <pram/sim/dsl.hpp>

namespace pram {

// Not reduced. The denominator is positive, but for the two infinities.
struct Ratio {
  Int128 numerator = 1;
  Int128 denominator = 0;

  static constexpr Ratio infinity() { return {1, 0}; }
  static constexpr Ratio minus_infinity() { return {-1, 0}; }
  constexpr bool finite() const { return denominator != 0; }

  void show(auto field) const {
    field(numerator);
    field(denominator);
  }
};

// The ratio algorithms multiply sums of costs by sums of times, so they all use the widest word.
template <Machine M>
using WideWeight = Weight<M, Int128>;

struct TimedArc {
  Vertex tail;
  Vertex head;
  ArcId id;  // the caller's name for it
  Int128 cost;
  Int128 transit;  // positive

  void show(auto field) const {
    field(tail);
    field(head);
    field(cost);
    field(transit);
  }
};

// With λ the ratio and φ(v) = potential[v] / ratio.denominator, every arc uv has
// cost - λ · transit - φ(u) + φ(v) ≥ 0: φ attests that no cycle has a lower ratio.
template <Machine M>
struct RatioCycle {
  Ratio ratio;                        // infinite when there is no cycle
  Array<M, ArcId> cycle;              // the ids of its arcs, in order
  Array<M, WideWeight<M>> potential;  // meaningless when there is no cycle
};

}  // namespace pram
