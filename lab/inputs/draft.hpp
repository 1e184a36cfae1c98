// What a family builds its input with: the recipe's values, random numbers, and the input so far.
#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <vector>

#include <pram/lab/inputs/generators.hpp>

namespace pram::lab {

// SplitMix64. The standard library's distributions differ between compilers; these do not.
class InputRandom {
 public:
  explicit InputRandom(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next();
  // Uniform over least, ..., most.
  Int between(Int least, Int most);
  Vertex vertex(Index n) { return static_cast<Vertex>(between(0, n - 1)); }
  std::vector<Vertex> permutation(Index n);

 private:
  std::uint64_t state_;
};

class Draft {
 public:
  Draft(const Recipe& recipe, std::uint64_t seed);

  // From 1 to max_vertices, so that n * n fits in an Index.
  Index n() const { return n_; }
  struct Range {
    Int fallback = 0;
    Int least = std::numeric_limits<Int>::min();
  };
  Int value(const std::string& key, const Range& range) const;

  // For the shape. Weights come from a stream of their own, so their range never changes it.
  InputRandom& random() { return shape_; }
  Int random_weight() { return weights_.between(min_weight_, max_weight_); }

  // Both refuse a size that cannot be held. The vertices are labelled from 1.
  InputGraph& start_graph(Index vertices, Index arcs);
  Column& start_sequence(Index length);

  void add_arc(Index tail, Index head) { add_arc(tail, head, random_weight()); }
  void add_arc(Index tail, Index head, Int weight);

  Input finish();

 private:
  const Recipe& recipe_;
  InputRandom shape_;
  InputRandom weights_;
  Index n_;
  Int min_weight_;
  Int max_weight_;
  Input input_;
};

}  // namespace pram::lab
