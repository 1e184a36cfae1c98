// A hunt's random choices, which are the same on every machine.
#pragma once

#include <algorithm>
#include <bit>
#include <vector>

#include <pram/lab/inputs/draft.hpp>

namespace pram::lab::hunt {

class Dice : public InputRandom {
 public:
  // Each stream of a seed is unrelated to the others.
  Dice(Int seed, Int stream) : InputRandom(InputRandom(InputRandom(seed).next() + stream).next()) {}

  Index below(Index count) { return between(0, count - 1); }
  bool one_in(Index count) { return below(count) == 0; }
  // From 1 to `most`, with each power of two about as likely as the next.
  Int scaled(Int most) {
    const Int bits = between(0, ceil_log2(most + 1));
    return between(1, std::min(most, Int{1} << bits));
  }
  template <class Item>
  const Item& one_of(const std::vector<Item>& items) {
    return items[below(std::ssize(items))];
  }
  // A position, in proportion to its weight.
  Index weighted(const std::vector<Int>& weights) {
    Int sum = 0;
    for (const Int weight : weights) sum += weight;
    Index chosen = 0;
    for (Int left = below(sum); left >= weights[chosen]; ++chosen) left -= weights[chosen];
    return chosen;
  }
};

}  // namespace pram::lab::hunt
