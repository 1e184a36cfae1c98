// Small operations on text, shared by the readers. None depends on the locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <pram/sim/types.hpp>

namespace pram::lab {

inline bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

inline bool is_blank(char c) {
  return c == ' ' || (c >= '\t' && c <= '\r');
}

inline bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

// Removes the first word from `text` and returns it; empty when only blanks are left.
inline std::string_view take_word(std::string_view& text) {
  const char* begin = text.data();
  const char* const last = begin + text.size();
  while (begin != last && is_blank(*begin)) ++begin;
  const char* end = begin;
  while (end != last && !is_blank(*end)) ++end;
  text = {end, last};
  return {begin, end};
}

// The value of one to eighteen digits with no sign: nearly every number in a large file.
inline std::optional<Index> plain_digits(std::string_view text) {
  if (text.empty() || text.size() > 18) return std::nullopt;
  Index value = 0;
  for (const char c : text) {
    if (!is_digit(c)) return std::nullopt;
    value = 10 * value + (c - '0');
  }
  return value;
}

// Removes blanks and no-break spaces from both ends.
std::string_view trimmed(std::string_view text);
std::string lower_case(std::string_view text);
std::vector<std::string_view> words_of(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);

// "gr" for "Roads.GR" and for "roads.gr.gz".
std::string extension_of(std::string_view file_name);

// Where `word` stands among the space-separated `words`, ignoring its case.
std::optional<Index> place_among(std::string_view word, std::string_view words);

// Spells out control characters, which must not reach a terminal.
std::string without_controls(std::string_view text);
// The same for a message: in quotes, and cut short.
std::string shown(std::string_view text);
// "a, b, c", cut short when there are many.
std::string listed(const std::vector<std::string>& names);

}  // namespace pram::lab
