// The parameters k and t of section 3.1, and the sizes that follow from them.
#pragma once

#include <limits>
#include <optional>

#include <pram/algorithms/graph/ids.hpp>
#include <pram/algorithms/primitives/sequence.hpp>

namespace pram {

// What is left out takes the paper's value.
struct BmsspParameters {
  std::optional<Index> k;  // Bellman-Ford steps before each partial sort, from 1 to 256
  std::optional<Index> t;  // a call divides its vertices into about 2^t parts
};

namespace detail {

// The paper's n: the vertices of the graph of constant degree.
constexpr Index copy_count(Index arcs) {
  return 2 * arcs + 1;
}

// ⌊log₂^(power/3) n⌋, but at least 1. In integers, so that it is the same on every machine.
constexpr Index cube_root_of_log(Index n, int power) {
  constexpr int places = 40;
  constexpr Int128 one = Int128{1} << places;
  const Index whole = ceil_log2(n + 1) - 1;
  Int128 log = whole;
  Int128 mantissa = (n * one) >> whole;
  for (int place = 0; place < places; ++place) {
    mantissa = mantissa * mantissa / one;
    const int bit = mantissa >= 2 * one ? 1 : 0;
    log = 2 * log + bit;
    mantissa >>= bit;
  }
  const Int128 cube = power == 1 ? log / one : log * log / one / one;
  Index root = 1;
  while (Int128{root + 1} * (root + 1) * (root + 1) <= cube) ++root;
  return root;
}

struct RecursionShape {
  static constexpr Index largest_k = 256;
  // Beyond any number of vertices, so that larger exponents change nothing.
  static constexpr Index largest_exponent = 40;

  Index k = 1;
  Index t = 1;
  Index levels = 1;

  // 2^(lt), the most sources that a call takes.
  constexpr Index width(Index level) const {
    return Index{1} << lesser(level * t, largest_exponent);
  }
  // k 2^(lt), the number of complete vertices at which a call gives up.
  constexpr Index workload(Index level) const { return k * width(level); }
};

inline RecursionShape recursion_shape(Index arcs, const BmsspParameters& parameters = {}) {
  const Index n = copy_count(arcs);
  if (n > std::numeric_limits<Vertex>::max() - 4) {
    throw BadInput("bmssp makes two vertices of each arc, and takes under 2^30 - 2 arcs");
  }
  const Index k = parameters.k.value_or(cube_root_of_log(n, 1));
  const Index t =
      lesser(parameters.t.value_or(cube_root_of_log(n, 2)), RecursionShape::largest_exponent);
  if (k < 1 || k > RecursionShape::largest_k) throw BadInput("k must be between 1 and 256");
  if (t < 1) throw BadInput("t must be at least 1");
  return {.k = k, .t = t, .levels = greater(1, ceil_div(ceil_log2(n), t))};
}

}  // namespace detail
}  // namespace pram
