// Splitting a table's lines into fields.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <pram/lab/inputs/text/text.hpp>

namespace pram::lab {

// As a separator, this stands for any run of spaces and tabs.
inline constexpr char blanks = ' ';

// The line starts as a comment does, which a label such as #tag also may.
bool has_comment_mark(std::string_view line);

// Tells the separator from the options, the file's name and its first lines.
char separator_of(std::string_view start, std::string_view format, std::string_view file_name);

class Rows {
 public:
  Rows(Text& text, char separator) : text_(text), separator_(separator) {}

  // Moves to the next row with something in it. The views last until the next call.
  bool next();

  Index line() const { return line_; }
  const std::vector<std::string_view>& fields() const { return fields_; }
  // Empty past the end of the row.
  std::string_view operator[](Index i) const { return i < std::ssize(fields_) ? fields_[i] : ""; }
  // The whole line if it has a comment mark, and else empty.
  std::string_view marked_line() const { return marked_line_; }

 private:
  void split_at_blanks(std::string_view line);
  void split_at_separator(std::string_view line);
  void split_quoted(std::string_view line);
  std::string take_quoted(std::string_view& line);
  void expect_narrow(std::size_t fields) const;

  Text& text_;
  char separator_;
  Index line_ = 0;
  std::string_view marked_line_;
  std::vector<std::string_view> fields_;
  std::vector<std::string> unquoted_;
};

}  // namespace pram::lab
