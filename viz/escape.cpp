#include <pram/viz/escape.hpp>

#include <charconv>
#include <cmath>
#include <initializer_list>

#include <pram/traces/utf8.hpp>

namespace pram::viz {
namespace {

struct Escape {
  char plain;
  std::string_view escaped;
};

std::string escaped(std::string_view text, std::initializer_list<Escape> escapes) {
  std::string result;
  for (const char c : traces::printable(text)) {
    std::string_view piece(&c, 1);
    for (const Escape& escape : escapes) {
      if (escape.plain == c) piece = escape.escaped;
    }
    result += piece;
  }
  return result;
}

std::string_view without_blanks(std::string_view text) {
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    for (const std::string_view blank : {" ", "\t", "\n", "\v", "\f", "\r", "\u00a0"}) {
      if (text.starts_with(blank)) text.remove_prefix(blank.size());
      if (text.ends_with(blank)) text.remove_suffix(blank.size());
    }
  }
  return text;
}

bool is_negative_number(std::string_view text) {
  double value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  return text.starts_with('-') && error == std::errc() && end == text.end() && std::isfinite(value);
}

}  // namespace

std::string html_text(std::string_view text) {
  return escaped(text,
                 {{'&', "&amp;"}, {'<', "&lt;"}, {'>', "&gt;"}, {'"', "&quot;"}, {'\'', "&#39;"}});
}

std::string dot_string(std::string_view text) {
  return '"' + escaped(text, {{'\\', "\\\\"}, {'"', "\\\""}, {'&', "&amp;"}, {'\n', "\\n"}}) + '"';
}

std::string script_string(std::string_view text) {
  return '"' +
         escaped(text, {{'\\', "\\\\"},
                        {'"', "\\\""},
                        {'\n', "\\n"},
                        {'\t', "\\t"},
                        {'<', "\\u003c"},
                        {'>', "\\u003e"},
                        {'&', "\\u0026"}}) +
         '"';
}

std::string csv_cell(std::string_view text) {
  const std::string_view core = without_blanks(text);
  // Quotes would not stop a formula.
  const bool is_formula = core.find_first_of("=+-@") == 0 || text.find_first_of("\t\r") == 0;
  std::string cell = is_formula && !is_negative_number(text) ? "'" : "";
  for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
  const bool needs_quotes =
      text.empty() || text != core || text.find_first_of("\",;\t\r\n") != std::string_view::npos;
  return needs_quotes ? '"' + cell + '"' : cell;
}

}  // namespace pram::viz
