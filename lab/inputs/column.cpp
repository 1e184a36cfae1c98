#include <pram/lab/inputs/column.hpp>

#include <algorithm>
#include <limits>

#include <fmt/format.h>

namespace pram::lab {

Column Column::on_scale(int scale) {
  Column column;
  column.scale_ = scale;
  return column;
}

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

bool Column::append(const Decimal& value) {
  if (value.scale == scale_) {
    push_back(value.digits);
    return true;
  }
  const int scale = std::max(scale_, value.scale);
  const auto fits = [scale](Int128 digits, int own_scale) {
    return (digits < 0 ? -digits : digits) < power_of_ten(max_digits - (scale - own_scale));
  };
  if (!fits(value.digits, value.scale) || !fits(largest_magnitude_, scale_)) return false;
  if (scale > scale_) refine(scale);
  push_back(value.digits * power_of_ten(scale - value.scale));
  return true;
}

void Column::refine(int scale) {
  Column finer = on_scale(scale);
  finer.narrow_.reserve(narrow_.capacity());
  const Int128 factor = power_of_ten(scale - scale_);
  for (Index i = 0; i < size(); ++i) finer.push_back((*this)[i] * factor);
  *this = std::move(finer);
}

std::string decimal_text(Int128 scaled, int scale) {
  std::string digits = fmt::format("{:0{}}", scaled < 0 ? -scaled : scaled, scale + 1);
  digits.insert(digits.size() - scale, ".");
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  return scaled < 0 ? "-" + digits : digits;
}

}  // namespace pram::lab
