#include <pram/lab/inputs/tables/rows.hpp>

#include <algorithm>

#include <pram/lab/inputs/limits.hpp>
#include <pram/lab/inputs/text/words.hpp>

namespace pram::lab {

bool has_comment_mark(std::string_view line) {
  const std::string_view word = take_word(line);
  return word.starts_with('#') || word.starts_with('%') || word == "//" || word.starts_with("```");
}

bool Rows::next() {
  for (std::string_view line; text_.next_line(line);) {
    line_ = text_.line();
    marked_line_ = has_comment_mark(line) ? line : "";
    fields_.clear();
    if (separator_ == blanks) {
      split_at_blanks(line);
    } else if (line.find('"') == std::string_view::npos) {
      split_at_separator(line);
    } else {
      split_quoted(line);
    }
    if (std::any_of(fields_.begin(), fields_.end(), [](auto field) { return !field.empty(); })) {
      return true;
    }
  }
  return false;
}

void Rows::split_at_blanks(std::string_view line) {
  for (line = trimmed(line); !line.empty(); line = trimmed(line)) {
    expect_narrow(fields_.size());
    if (fields_.size() >= 2 && line[0] == '#') return;
    if (fields_.size() == 2 && line[0] == '{' && line.back() == '}') {  // NetworkX's attributes
      fields_.push_back(line);
      return;
    }
    const std::size_t close = line[0] == '"' ? line.find('"', 1) : std::string_view::npos;
    if (close != std::string_view::npos &&
        (close + 1 == line.size() || is_blank(line[close + 1]))) {
      fields_.push_back(line.substr(1, close - 1));
      line.remove_prefix(close + 1);
    } else {
      fields_.push_back(take_word(line));
    }
  }
}

void Rows::split_at_separator(std::string_view line) {
  for (;;) {
    expect_narrow(fields_.size());
    const std::size_t end = line.find(separator_);
    fields_.push_back(trimmed(line.substr(0, end)));
    if (end == std::string_view::npos) return;
    line.remove_prefix(end + 1);
  }
}

void Rows::split_quoted(std::string_view line) {
  unquoted_.clear();
  do {
    expect_narrow(unquoted_.size());
    while (line.starts_with(' ')) line.remove_prefix(1);
    const bool is_quoted = line.starts_with('"');
    const std::string content = is_quoted ? take_quoted(line) : "";
    const std::string_view rest = line.substr(0, line.find(separator_));
    line.remove_prefix(rest.size());
    // In a field such as "Bud" Powell the quotes are part of the text.
    unquoted_.push_back(!is_quoted ? std::string(trimmed(rest))
                        : trimmed(rest).empty()
                            ? content
                            : std::string(trimmed('"' + content + '"' + std::string(rest))));
  } while (take_prefix(line, {&separator_, 1}));
  fields_.assign(unquoted_.begin(), unquoted_.end());
}

// May move `line` on to a later line of the file.
std::string Rows::take_quoted(std::string_view& line) {
  std::string content;
  line.remove_prefix(1);
  for (;;) {
    const std::size_t quote = line.find('"');
    content += line.substr(0, quote);
    if (quote != std::string_view::npos) {
      line.remove_prefix(quote + 1);
      if (!take_prefix(line, "\"")) break;
      content += '"';
    } else if (!marked_line_.empty()) {  // a stray quote in a comment must not swallow rows
      line = {};
      break;
    } else if (std::ssize(content) < max_line_bytes && text_.next_line(line)) {
      content += '\n';
    } else {
      text_.fail_at(line_, "a quoted field never ends; close the quote");
    }
  }
  if (text_.line() != line_ && !trimmed(line.substr(0, line.find(separator_))).empty()) {
    text_.fail_at(line_, "a quoted field runs into a later row; close the quote");
  }
  return content;
}

void Rows::expect_narrow(std::size_t fields) const {
  if (fields == max_columns) {
    text_.fail("the row has more than the limit of {} fields; put each arc on its own line",
               max_columns);
  }
}

}  // namespace pram::lab
