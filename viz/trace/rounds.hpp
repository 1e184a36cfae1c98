// Finding the rounds of an algorithm in a sequence that repeats itself.
#pragma once

#include <pram/viz/trace/outline.hpp>

namespace pram::viz {

using Items = std::span<const Item>;

inline NodeRange range_of(Items items) {
  return {items.front().nodes.begin, items.back().nodes.end};
}

struct Rounds {
  Items before;
  std::vector<Items> each;  // empty if nothing repeats
  Items after;
  bool major = false;  // they hold a quarter of the whole run's work or depth
};

// What a round may begin with.
enum class Opener { phase, loop_or_kernel };

Rounds find_rounds(const Outline& outline, Items items, Opener opener);

}  // namespace pram::viz
