// The integer functions behind the paper's parameters.
#pragma once

#include <bit>
#include <cstdint>

#include <pram/sim/dsl.hpp>

namespace pram::detail::goldberg {

// ⌈√k⌉, for k up to 2^32.
constexpr Index ceil_sqrt(Index k) {
  Index root = 0;
  for (Index bit = Index{1} << 15; bit > 0; bit /= 2) {
    if ((root + bit) * (root + bit) < k) root += bit;
  }
  return k == 0 ? 0 : root + 1;
}

// The least b with 2^b > x, for x ≥ 0.
constexpr int bit_length(Int128 x) {
  const auto high = static_cast<std::uint64_t>(x >> 64);
  return static_cast<int>(high != 0 ? 64 + std::bit_width(high)
                                    : std::bit_width(static_cast<std::uint64_t>(x)));
}

}  // namespace pram::detail::goldberg
