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
    Int most = std::numeric_limits<Int>::max();
  };
  Int value(const std::string& key, const Range& range) const;
  // For a key that the recipe must give.
  Int value(const std::string& key) const;

  // For the shape. Weights come from a stream of their own, so their range never changes it.
  InputRandom& random() { return shape_; }
  Int random_weight() { return weights_.between(min_weight_, max_weight_); }

  // Each refuses a size that cannot be held. Vertices are labelled from 1. A second call starts the
  // second input of a pair, and ends the use of what the first returned.
  InputGraph& start_graph(Index vertices, Index arcs);
  InputGraph& start_tree(Index vertices);
  Column& start_sequence(Index length);
  Column& start_string(Index length);
  Column& start_matrix(Index rows, Index columns);  // to be filled row by row
  Column& start_points(Index count);                // with x and y of each in turn
  Column& start_rows(const InputKind& kind, Index rows, Index width);

  void add_arc(Index tail, Index head) { add_arc(tail, head, random_weight()); }
  void add_arc(Index tail, Index head, Int weight);

  // Throws BadInput unless the input is whole, and of the family's kind.
  Input finish(const Family& family);

 private:
  void start(const InputKind& kind);
  Input take_input();
  [[noreturn]] void refuse(const std::string& mistake) const;

  const Recipe& recipe_;
  InputRandom shape_;
  InputRandom weights_;
  Index n_;
  Int min_weight_;
  Int max_weight_;
  Input input_;
  std::optional<Input> first_;  // of a pair
};

}  // namespace pram::lab
