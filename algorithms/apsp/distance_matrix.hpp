// The answer to an all-pairs problem.
#pragma once

#include <limits>

#include <pram/algorithms/graph/graph.hpp>
#include <pram/algorithms/graph/weight_domain.hpp>

namespace pram {

// A weight, or infinity by default.
template <AdditiveWeight W>
class Distance {
 public:
  Distance() = default;
  explicit Distance(const W& weight) : weight_(weight), finite_(true) {}

  bool finite() const { return finite_; }
  W weight() const { return weight_; }
  Distance tidied() const { return *this; }

  friend Distance operator+(const W& first, const Distance& second) {
    return second.finite_ ? Distance(first + second.weight_) : second;
  }
  friend bool operator<(const Distance& a, const Distance& b) {
    return a.finite_ && (!b.finite_ || a.weight_ < b.weight_);
  }

 private:
  W weight_{};
  bool finite_ = false;
};

// For integers infinity is a large number, so that a min-plus loop has no branch and vectorises.
// Finite values must stay below a quarter of the word's range. Adding one to infinity moves it a
// little, and tidied() puts it back.
template <Machine M, WeightWord Word>
class Distance<Weight<M, Word>> {
  using W = Weight<M, Word>;
  static constexpr Word infinity = std::numeric_limits<Word>::max() / 2;

 public:
  Distance() = default;
  PRAM_INLINE explicit Distance(W weight) : weight_(weight) {}

  PRAM_INLINE bool finite() const { return weight_.word() < infinity / 2; }
  PRAM_INLINE W weight() const { return weight_; }
  PRAM_INLINE Distance tidied() const { return finite() ? *this : Distance(); }

  PRAM_INLINE friend Distance operator+(W first, Distance second) {
    return Distance(first + second.weight_);
  }
  PRAM_INLINE friend bool operator<(Distance a, Distance b) { return a.weight_ < b.weight_; }

  void show(auto field) const {
    if (finite()) field(weight_);
  }

 private:
  W weight_ = W(infinity);
};

template <Machine M, AdditiveWeight W>
struct DistanceMatrix {
  Array<M, Distance<W>>
      distances;  // from u to v at u · n + v; empty when there is a negative cycle
  Array<M, Vertex> negative_cycle;
};

}  // namespace pram
