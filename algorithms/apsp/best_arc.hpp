// The least of some distances, and the arc that gave it. EREW; work O(n), depth O(log n).
#pragma once

#include <pram/algorithms/apsp/distance_matrix.hpp>
#include <pram/algorithms/primitives/reduce.hpp>

namespace pram::detail {

template <AdditiveWeight W>
struct ArcOffer {
  Distance<W> length;
  ArcId arc = no_arc;

  void show(auto field) const {
    field(length);
    field(arc);
  }
};

// The first of equals; an infinite offer when there are none.
template <Machine M, AdditiveWeight W>
PRAM_COMPILE_ONCE ArcOffer<W> best_arc(M& m, const Array<M, ArcOffer<W>>& offers) {
  return least(m, offers, {}, [](const auto& a, const auto& b) { return a.length < b.length; });
}

}  // namespace pram::detail
