#include <pram/lab/inputs/formats/dot_tokens.hpp>

#include <utility>

#include <pram/lab/inputs/text/words.hpp>

namespace pram::lab {
namespace {

bool is_name_character(char c) {
  const bool letter = (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
  return letter || is_digit(c) || c == '_' || c == '.' || static_cast<unsigned char>(c) >= 0x80;
}

bool starts_signed_number(std::string_view text) {
  return text.size() > 1 && (text[0] == '-' || text[0] == '+') &&
         (is_digit(text[1]) || text[1] == '.');
}

}  // namespace

DotToken DotTokens::take() {
  return std::exchange(ahead_, scan());
}

bool DotTokens::accept(std::string_view symbol) {
  if (!ahead_.is(symbol)) return false;
  take();
  return true;
}

bool DotTokens::skip_to_token() {
  for (;;) {
    while (!rest_.empty() && is_blank(rest_[0])) rest_.remove_prefix(1);
    if (take_prefix(rest_, "/*")) {
      const Index opened = text_.line();
      while (rest_.find("*/") == std::string_view::npos) continue_on_next_line(opened, "comment");
      rest_.remove_prefix(rest_.find("*/") + 2);
    } else if (rest_.empty() || rest_[0] == '#' || rest_.starts_with("//")) {
      rest_ = {};
      if (!text_.next_line(rest_)) return false;
    } else {
      return true;
    }
  }
}

void DotTokens::continue_on_next_line(Index opened, std::string_view what) {
  if (!text_.next_line(rest_)) {
    text_.fail_at(opened, fmt::format("this {} never ends; close it", what));
  }
}

DotToken DotTokens::scan() {
  if (!skip_to_token()) return {.line = text_.line()};
  const Index line = text_.line();
  if (rest_[0] == '<') return {DotToken::Kind::name, take_html(), line};
  if (rest_[0] == '"') {
    std::string name = take_quoted();
    while (skip_to_token() && !starts_signed_number(rest_) && take_prefix(rest_, "+")) {
      if (!skip_to_token() || rest_[0] != '"') text_.fail("put a quoted string after '+'");
      name += take_quoted();
    }
    return {DotToken::Kind::name, std::move(name), line};
  }
  if (is_name_character(rest_[0]) || starts_signed_number(rest_)) {
    const std::string_view name = take_bare_name();
    const bool keyword =
        !is_digit(name[0]) && place_among(name, "node edge graph digraph subgraph strict");
    return keyword ? DotToken{DotToken::Kind::symbol, lower_case(name), line}
                   : DotToken{DotToken::Kind::name, std::string(name), line};
  }
  const std::size_t size = rest_.starts_with("->") || rest_.starts_with("--") ? 2 : 1;
  DotToken symbol{DotToken::Kind::symbol, std::string(rest_.substr(0, size)), line};
  rest_.remove_prefix(size);
  return symbol;
}

// Unlike Graphviz, this keeps 1e-3 in one piece.
std::string_view DotTokens::take_bare_name() {
  const bool numeral = is_digit(rest_[0]) || rest_[0] == '.' || starts_signed_number(rest_);
  const auto is_exponent_sign = [&](std::size_t i) {
    return numeral && (rest_[i - 1] | 0x20) == 'e' && starts_signed_number(rest_.substr(i));
  };
  std::size_t size = 1;
  while (size < rest_.size() && (is_name_character(rest_[size]) || is_exponent_sign(size))) ++size;
  const std::string_view name = rest_.substr(0, size);
  rest_.remove_prefix(size);
  return name;
}

std::string DotTokens::take_quoted() {
  const Index opened = text_.line();
  std::string content;
  rest_.remove_prefix(1);
  while (!take_prefix(rest_, "\"")) {
    if (rest_.empty() || rest_ == "\\") {
      if (rest_.empty()) content += '\n';
      continue_on_next_line(opened, "string");
    } else if (take_prefix(rest_, "\\\"")) {
      content += '"';
    } else {
      const std::size_t size = rest_.starts_with("\\\\") ? 2 : 1;
      content += rest_.substr(0, size);
      rest_.remove_prefix(size);
    }
  }
  return content;
}

std::string DotTokens::take_html() {
  const Index opened = text_.line();
  std::string content;
  rest_.remove_prefix(1);
  for (Index depth = 1;;) {
    if (rest_.empty()) {
      content += '\n';
      continue_on_next_line(opened, "<...> string");
      continue;
    }
    const char c = rest_[0];
    rest_.remove_prefix(1);
    if (c == '<') ++depth;
    if (c == '>' && --depth == 0) return content;
    content += c;
  }
}

}  // namespace pram::lab
