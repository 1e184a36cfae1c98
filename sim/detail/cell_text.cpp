#include <pram/sim/detail/cell_text.hpp>

#include <array>
#include <charconv>

namespace pram::detail {
namespace {

template <class Number>
std::string digits_of(Number value) {
  std::array<char, 48> digits{};
  return {digits.data(), std::to_chars(digits.begin(), digits.end(), value).ptr};
}

}  // namespace

std::string integer_text(Int128 value) {
  return digits_of(value);
}

std::string real_text(double value) {
  return digits_of(value);
}

}  // namespace pram::detail
