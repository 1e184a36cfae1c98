// Writing JSON as a stream, which a document model cannot do in bounded memory.
#pragma once

#include <charconv>
#include <concepts>
#include <string>
#include <string_view>

namespace pram::traces {

// In quotes, with the replacements of `printable`.
std::string json_string(std::string_view text);

// Appends text as it is and whole numbers in decimal.
template <class... Pieces>
void append(std::string& text, const Pieces&... pieces) {
  const auto add = [&]<class Piece>(const Piece& piece) {
    if constexpr (std::integral<Piece> && !std::same_as<Piece, char>) {
      char digits[24];
      text.append(digits, std::to_chars(digits, digits + sizeof digits, piece).ptr - digits);
    } else {
      text += piece;
    }
  };
  (add(pieces), ...);
}

// "[a,b,c]" from text(item) for each item.
template <class Items, class Text>
std::string json_list(const Items& items, const Text& text) {
  std::string list = "[";
  for (const auto& item : items) append(list, list.size() > 1 ? "," : "", text(item));
  return list + ']';
}

}  // namespace pram::traces
