#include <pram/lab/inputs/decimal.hpp>

#include <algorithm>
#include <array>

#include <pram/lab/inputs/text/words.hpp>

namespace pram::lab {
namespace {

using Status = ParsedDecimal::Status;

// A number taken apart: its digits are whole + fraction, and the last is worth 10^exponent.
struct Spelling {
  bool negative = false;
  std::string_view whole;
  std::string_view fraction;
  Index exponent = 0;

  Index size() const { return std::ssize(whole) + std::ssize(fraction); }
  int digit(Index i) const {
    return (i < std::ssize(whole) ? whole[i] : fraction[i - std::ssize(whole)]) - '0';
  }
};

bool take_minus(std::string_view& text) {
  constexpr std::string_view typeset_minus = "\u2212";
  if (take_prefix(text, "-") || take_prefix(text, typeset_minus)) return true;
  take_prefix(text, "+");
  return false;
}

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits(text.begin(), std::find_if_not(text.begin(), text.end(), is_digit));
  text.remove_prefix(digits.size());
  return digits;
}

std::optional<Spelling> take_apart(std::string_view text) {
  Spelling number;
  number.negative = take_minus(text);
  number.whole = take_digits(text);
  if (take_prefix(text, ".")) number.fraction = take_digits(text);
  if (number.size() == 0) return std::nullopt;
  if (!text.empty()) {
    const bool fortran = text.starts_with("D+") || text.starts_with("D-");
    if (text[0] != 'e' && text[0] != 'E' && !fortran) return std::nullopt;
    text.remove_prefix(1);
    const bool negative = take_minus(text);
    const std::string_view digits = take_digits(text);
    if (digits.empty() || !text.empty()) return std::nullopt;
    constexpr Index beyond_any_line = Index{1} << 40;
    for (const char c : digits) {
      number.exponent = std::min(10 * number.exponent + (c - '0'), beyond_any_line);
    }
    if (negative) number.exponent = -number.exponent;
  }
  number.exponent -= std::ssize(number.fraction);
  return number;
}

ParsedDecimal evaluate(const Spelling& number, std::optional<Index> round) {
  Index begin = 0;
  Index end = number.size();
  Index exponent = number.exponent;
  bool round_up = false;
  if (round && -exponent > *round) {
    end -= -exponent - *round;
    exponent = -*round;
    round_up = end >= 0 && number.digit(end) >= 5;
  }
  // Rounding up carries through trailing nines, which then vanish as trailing zeros do.
  for (; end > 0 && number.digit(end - 1) == (round_up ? 9 : 0); --end) ++exponent;
  while (begin < end && number.digit(begin) == 0) ++begin;
  if (begin >= end && !round_up) return {Status::ok, {}};

  const Index length = std::max<Index>(end - begin, 1);
  if (length + exponent > max_digits) return {Status::too_large, {}};
  if (length > max_digits || -exponent > max_digits) return {Status::too_fine, {}};
  Int128 digits = 0;
  for (Index i = begin; i < end; ++i) digits = 10 * digits + number.digit(i);
  if (round_up) ++digits;
  if (exponent > 0) digits *= power_of_ten(static_cast<int>(exponent));
  const int scale = static_cast<int>(std::max<Index>(-exponent, 0));
  return {Status::ok, {number.negative ? -digits : digits, scale}};
}

}  // namespace

ParsedDecimal parse_decimal(std::string_view text, std::optional<Index> round) {
  if (const auto plain = plain_digits(text)) return {Status::ok, {*plain, 0}};
  const auto number = take_apart(text);
  return number ? evaluate(*number, round) : ParsedDecimal{};
}

Int128 power_of_ten(int exponent) {
  static constexpr auto powers = [] {
    std::array<Int128, max_digits + 1> all{1};
    for (int i = 1; i <= max_digits; ++i) all[i] = 10 * all[i - 1];
    return all;
  }();
  return powers[exponent];
}

}  // namespace pram::lab
