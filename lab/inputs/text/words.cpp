#include <pram/lab/inputs/text/words.hpp>

#include <algorithm>

#include <pram/traces/utf8.hpp>

namespace pram::lab {
namespace {

std::string cut_short(std::string_view text) {
  std::size_t end = std::min<std::size_t>(text.size(), 40);
  while (end < text.size() && (static_cast<unsigned char>(text[end]) & 0xC0) == 0x80) ++end;
  return without_controls(text.substr(0, end)) + (end < text.size() ? "..." : "");
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view no_break_space = "\u00a0";
  while (!text.empty()) {
    if (is_blank(text.front())) {
      text.remove_prefix(1);
    } else if (is_blank(text.back())) {
      text.remove_suffix(1);
    } else if (text.ends_with(no_break_space)) {
      text.remove_suffix(no_break_space.size());
    } else if (!take_prefix(text, no_break_space)) {
      break;
    }
  }
  return text;
}

std::string lower_case(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return result;
}

std::vector<std::string_view> words_of(std::string_view text) {
  std::vector<std::string_view> words;
  for (auto word = take_word(text); !word.empty(); word = take_word(text)) words.push_back(word);
  return words;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (;;) {
    const std::size_t end = text.find(separator);
    parts.push_back(text.substr(0, end));
    if (end == std::string_view::npos) return parts;
    text.remove_prefix(end + 1);
  }
}

std::string extension_of(std::string_view file_name) {
  std::string name = lower_case(file_name.substr(file_name.rfind('/') + 1));
  if (name.ends_with(".gz")) name.resize(name.size() - 3);
  const std::size_t dot = name.rfind('.');
  return dot == std::string::npos ? "" : name.substr(dot + 1);
}

std::optional<Index> place_among(std::string_view word, std::string_view words) {
  const std::string wanted = lower_case(word);
  for (Index place = 0; !words.empty(); ++place) {
    if (take_word(words) == wanted) return place;
  }
  return std::nullopt;
}

std::string without_controls(std::string_view text) {
  return traces::printable(text, traces::Unprintable::spelled);
}

std::string shown(std::string_view text) {
  return "'" + cut_short(text) + "'";
}

std::string listed(const std::vector<std::string>& names) {
  constexpr std::size_t most = 24;
  std::string result;
  for (std::size_t i = 0; i < std::min(names.size(), most); ++i) {
    result += (i == 0 ? "" : ", ") + cut_short(names[i]);
  }
  return names.size() > most ? result + ", ..." : result;
}

}  // namespace pram::lab
