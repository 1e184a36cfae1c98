// The three parameters of tradeoff_sparse and tradeoff_dense.
#pragma once

#include <pram/algorithms/primitives/sequence.hpp>

namespace pram {

struct Tradeoff {
  Index t;  // vertices found in a discovery step
  Index l;  // steps in a phase
  Index p;  // a vertex on so many near-lists is heavy

  // The same run on n vertices, with no value larger than can matter.
  Tradeoff within(Index n) const {
    if (t < 1 || l < 1 || p < 2) throw BadInput("t and l must be at least 1, and p at least 2");
    return {lesser(t, n), l, lesser(p, n + 1)};
  }
};

}  // namespace pram
