// Path weights as binary trees (section 6 of Karczmarz, Nadara and Sokołowski, "Strongly Polynomial
// Parallel Work-Depth Tradeoffs for Directed SSSP").
#pragma once

#include <cstdint>

namespace pram {

enum class PathRule {
  lex_bottleneck,  // the arcs' weights, largest first, compared lexicographically
  powers_of_two,   // the sum of 2^w over the arcs
};

// A tree of height b has 2^b leaves, whose colours are multiplicities or binary digits. At height 0
// the identifier is the colour. Above, 0 and 1 stand for the trees whose leaves all have that
// colour, and the others for a pair of subtrees. Trees of one height are equal just if their
// identifiers are.
using TreeId = std::int32_t;
inline constexpr TreeId first_pair = 2;

struct Subtrees {
  TreeId high;
  TreeId low;

  bool operator==(const Subtrees&) const = default;
  void show(auto field) const {
    field(high);
    field(low);
  }
};

}  // namespace pram
