#include <pram/lab/inputs/tables/body.hpp>

#include <algorithm>
#include <utility>

#include <pram/lab/inputs/tables/numbers.hpp>

namespace pram::lab {

bool Body::next() {
  while (rows_.next()) {
    text_.move_to(rows_.line());
    if (rows_.line() >= layout_.first_line && !repeats_header() && !is_comment()) return true;
  }
  return false;
}

void Body::check_width() const {
  const auto& fields = rows_.fields();
  Index width = std::ssize(fields);
  while (width > layout_.width() && fields[width - 1].empty()) --width;
  if (width == layout_.width()) return;
  const bool separated = layout_.separator != blanks;
  if (separated && width < layout_.width()) return;
  if (!separated && has_chosen_columns_ && !layout_.has_header && width > layout_.width()) return;
  text_.fail("this row has {} fields, and {} {}; {}", width,
             layout_.has_header ? "the header has" : "most have", layout_.width(),
             width < layout_.width() ? "add what is missing, or put # before a comment"
             : separated ? "complete the others, or quote a field that holds the separator"
                         : "complete the others, or quote a label that holds a space");
}

bool Body::repeats_header() const {
  const auto same = [](std::string_view field, const Field& column) {
    return field == column.name;
  };
  return layout_.has_header && std::equal(rows_.fields().begin(), rows_.fields().end(),
                                          layout_.columns.begin(), layout_.columns.end(), same);
}

// CSV has no comments and its labels may be like #tag, so there a marked line in the shape of a
// row is one. Either way the user is told.
bool Body::is_comment() {
  std::string_view line = rows_.marked_line();
  if (line.empty()) return false;
  if (take_word(line).size() == 1 && layout_.separator == blanks) return true;
  if (std::ssize(rows_.fields()) != layout_.width() || rows_[0].find(' ') == 1) return true;
  for (Index i = 1; i < layout_.width(); ++i) {
    if (i == 1 && rows_[i].empty()) return true;
    if (layout_.columns[i].numeric && !rows_[i].empty() && !is_number_like(rows_[i])) return true;
  }
  const bool is_row = layout_.separator != blanks && !layout_.columns[0].numeric;
  if (!std::exchange(noted_mark_, true)) {
    text_.note("line {} is taken as a {}", rows_.line(),
               is_row ? "row; to make it a comment, put a space after its first character"
                      : "comment; if it is a row, put its first field in double quotes");
  }
  return !is_row;
}

}  // namespace pram::lab
