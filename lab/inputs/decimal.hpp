// Reading a decimal number exactly.
#pragma once

#include <optional>
#include <string_view>

#include <pram/sim/types.hpp>

namespace pram::lab {

// 10^38 is the largest power of ten in 128 bits.
inline constexpr int max_digits = 38;

// digits / 10^scale, with 0 <= scale <= max_digits and |digits| < 10^max_digits.
struct Decimal {
  Int128 digits = 0;
  int scale = 0;
};

struct ParsedDecimal {
  enum class Status { ok, not_a_number, too_large, too_fine };
  Status status = Status::not_a_number;
  Decimal value;
};

// Reads 12, +5, -.5, 1e3 or Fortran's 1.0D+03. With `round`, keeps that many digits after the
// point and rounds halves away from zero.
ParsedDecimal parse_decimal(std::string_view text, std::optional<Index> round = {});

Int128 power_of_ten(int exponent);

}  // namespace pram::lab
