// Numbers as spreadsheets write them: 1,5 and 1,234.5 and 1.234,5 and 1 234.
#pragma once

#include <pram/lab/inputs/formats/reader.hpp>

namespace pram::lab {

// A number in some spelling, or what stands for one, such as NaN.
bool is_number_like(std::string_view field);

// One file has one decimal mark. It comes from --decimal, or from the first number that shows it.
class NumberStyle {
 public:
  NumberStyle(Reader& reader, char separator);

  // Learns from a field further on, so that 1,250 can be read before 0,5 is reached.
  void preview(std::string_view field);
  // The field with a decimal point and no grouping; the view lasts until the next call.
  std::string_view plain(std::string_view field);

 private:
  void settle(std::string_view field);

  Text& text_;
  char separator_;
  char mark_ = 0;  // not yet known
  std::string respelled_;
};

}  // namespace pram::lab
