// The rows of a table that hold data, checked against its layout.
#pragma once

#include <pram/lab/inputs/tables/layout.hpp>

namespace pram::lab {

class Body {
 public:
  Body(Reader& reader, const Layout& layout)
      : text_(reader.text),
        layout_(layout),
        rows_(reader.text, layout.separator),
        has_chosen_columns_(!reader.options.columns.empty()) {}

  // Skips the title, the header and its repeats, and comments.
  bool next();
  std::string_view operator[](Index column) const { return rows_[column]; }
  // Fails if the row's fields may have slipped into other columns.
  void check_width() const;

 private:
  bool repeats_header() const;
  bool is_comment();

  Text& text_;
  const Layout& layout_;
  Rows rows_;
  bool has_chosen_columns_;
  bool noted_mark_ = false;
};

}  // namespace pram::lab
