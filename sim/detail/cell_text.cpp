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

void CellText::integer(Int128 value) {
  fields_.append(fields_.empty() ? "" : ", ").append(digits_of(value));
}

void CellText::real(double value) {
  fields_.append(fields_.empty() ? "" : ", ").append(digits_of(value));
}

std::string CellText::finished() const {
  return fields_.find(',') == std::string::npos ? fields_ : '(' + fields_ + ')';
}

}  // namespace pram::detail
