// Exact decimals, held as integers on one common scale.
#pragma once

#include <string>
#include <vector>

#include <pram/sim/types.hpp>

namespace pram::lab {

// Entry i stands for (*this)[i] / 10^scale(). Entries take 8 bytes until one needs more.
class Column {
 public:
  Index size() const { return static_cast<Index>(wide_.empty() ? narrow_.size() : wide_.size()); }
  bool empty() const { return size() == 0; }
  int scale() const { return scale_; }
  Int128 operator[](Index i) const { return wide_.empty() ? narrow_[i] : wide_[i]; }
  Int128 largest_magnitude() const { return largest_magnitude_; }

  // Appends an integer that is already on this column's scale.
  void push_back(Int128 scaled);

 private:
  std::vector<Int> narrow_;
  std::vector<Int128> wide_;
  Int128 largest_magnitude_ = 0;
  int scale_ = 0;
};

// The shortest plain decimal for scaled / 10^scale, such as "0.3" or "-12".
std::string decimal_text(Int128 scaled, int scale);

}  // namespace pram::lab
