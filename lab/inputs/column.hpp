// Exact decimals, held as integers on one common scale.
#pragma once

#include <string>
#include <vector>

#include <pram/lab/inputs/decimal.hpp>
#include <pram/sim/types.hpp>

namespace pram::lab {

// Entry i stands for (*this)[i] / 10^scale(). Entries take 8 bytes until one needs more.
class Column {
 public:
  static Column on_scale(int scale);

  Index size() const { return static_cast<Index>(wide_.empty() ? narrow_.size() : wide_.size()); }
  bool empty() const { return size() == 0; }
  int scale() const { return scale_; }
  Int128 operator[](Index i) const { return wide_.empty() ? narrow_[i] : wide_[i]; }
  Int128 largest_magnitude() const { return largest_magnitude_; }

  // Appends an integer that is already on this column's scale.
  void push_back(Int128 scaled);
  // Appends a decimal, moving the column to a finer scale if it needs one. Returns false, and
  // changes nothing, when some entry would then have more than max_digits digits.
  [[nodiscard]] bool append(const Decimal& value);
  void reserve(Index count) { narrow_.reserve(count); }

 private:
  void refine(int scale);

  std::vector<Int> narrow_;
  std::vector<Int128> wide_;
  Int128 largest_magnitude_ = 0;
  int scale_ = 0;
};

// The shortest plain decimal for scaled / 10^scale, such as "0.3" or "-12".
std::string decimal_text(Int128 scaled, int scale);

}  // namespace pram::lab
