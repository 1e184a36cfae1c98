#include <pram/lab/support/whole_number.hpp>

#include <charconv>
#include <optional>

#include <fmt/core.h>

#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

std::optional<std::int64_t> plain(std::string_view text) {
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  if (error != std::errc() || end != text.end()) return std::nullopt;
  return value;
}

std::optional<std::int64_t> with_exponent(std::string_view text) {
  const auto mark = text.find_first_of("^eE");
  if (mark == std::string_view::npos) return plain(text);
  const auto left = plain(text.substr(0, mark));
  const auto exponent = plain(text.substr(mark + 1));
  if (!left || !exponent || *exponent < 0 || *exponent > 63) return std::nullopt;
  const bool is_power = text[mark] == '^';
  if (is_power && *left < 0) return std::nullopt;
  std::int64_t value = is_power ? 1 : *left;
  for (int i = 0; i < *exponent; ++i) {
    if (__builtin_mul_overflow(value, is_power ? *left : 10, &value)) return std::nullopt;
  }
  return value;
}

}  // namespace

std::int64_t parse_whole_number(std::string_view text, std::string_view what) {
  if (const auto value = with_exponent(text)) return *value;
  throw BadInput(fmt::format(
      "{} must be a whole number below 2^63, such as 1000, 1e3 or 2^10, not '{}'", what, text));
}

}  // namespace pram::lab
