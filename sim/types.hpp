// The integer types of the DSL, and the logarithm that its bounds are written in.
#pragma once

#include <bit>
#include <cstdint>

namespace pram {

using Index = std::int64_t;  // sizes, positions and iteration numbers
using Int = std::int64_t;    // a machine word of data
__extension__ using Int128 = __int128;

// ⌈log₂ k⌉, and 0 for k ≤ 1.
constexpr Index ceil_log2(Index k) {
  return k <= 1 ? 0 : static_cast<Index>(std::bit_width(static_cast<std::uint64_t>(k - 1)));
}

constexpr Index ceil_div(Index a, Index b) {
  return (a + b - 1) / b;
}

}  // namespace pram
