#include <pram/lab/inputs/column.hpp>

#include <algorithm>
#include <limits>

#include <fmt/format.h>

namespace pram::lab {

void Column::push_back(Int128 scaled) {
  largest_magnitude_ = std::max(largest_magnitude_, scaled < 0 ? -scaled : scaled);
  if (largest_magnitude_ <= std::numeric_limits<Int>::max()) {
    narrow_.push_back(static_cast<Int>(scaled));
    return;
  }
  if (wide_.empty()) {
    wide_.assign(narrow_.begin(), narrow_.end());
    narrow_ = std::vector<Int>();
  }
  wide_.push_back(scaled);
}

std::string decimal_text(Int128 scaled, int scale) {
  std::string digits = fmt::format("{:0{}}", scaled < 0 ? -scaled : scaled, scale + 1);
  digits.insert(digits.size() - scale, ".");
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  return scaled < 0 ? "-" + digits : digits;
}

}  // namespace pram::lab
