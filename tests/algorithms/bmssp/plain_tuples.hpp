// The weights that the lemmas are tested with, and the paper's tuples in plain memory.
#pragma once

#include <pram/algorithms/bmssp/estimates.hpp>
#include <pram/lab/catalog/answer.hpp>
#include <pram/tests/support/opaque_weight.hpp>

namespace pram::test {

// Sums of opaque weights, which refuse to work outside a round.
class Guarded {
 public:
  using Arc = Opaque;
  using Path = Opaque;

  static Opaque zero() { return {}; }
  Opaque extend(Opaque path, Opaque arc) const { return concat(path, arc); }
  Opaque concat(Opaque first, Opaque second) const {
    require(in_round_);
    return first + second;
  }
  std::weak_ordering compare(Opaque a, Opaque b) const { return compare_arcs(a, b); }
  std::weak_ordering compare_arcs(Opaque a, Opaque b) const {
    require(in_round_);
    return Sums<Opaque>::compare(a, b);
  }
  template <Block Stage>
  auto round(const Stage& stage) const {
    require(!in_round_);
    in_round_ = true;
    const auto result = stage();
    in_round_ = false;
    return result;
  }

 private:
  static void require(bool holds) {
    if (!holds) throw CheckFailed("each operation on weights belongs in exactly one round");
  }

  mutable bool in_round_ = false;
};

using Tuple = detail::TupleOf<Guarded>;

// Ordered by the standard library, not by the code under test.
struct Plain {
  Int128 length = lab::unreachable;
  Index hops = 0;
  Vertex end = no_vertex;
  Vertex predecessor = no_vertex;

  auto operator<=>(const Plain&) const = default;
};

inline Plain plain(const Tuple& tuple) {
  if (!tuple.finite()) return {};
  return {OpaqueKey::reveal(tuple.length), tuple.hops, tuple.end, tuple.predecessor};
}

// Cheaper than an assertion of doctest, for what is checked millions of times.
inline void expect(bool holds, const char* statement) {
  if (!holds) throw CheckFailed(statement);
}

}  // namespace pram::test
