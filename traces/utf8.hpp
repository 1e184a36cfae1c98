// Reading UTF-8, and making any bytes safe to show.
#pragma once

#include <string>
#include <string_view>

namespace pram::traces {

struct Character {
  char32_t code = 0;
  std::size_t length = 0;  // in bytes; 0 if they are not well-formed
};

// `text` is not empty.
Character first_character(std::string_view text);

// What becomes of control characters, and of bytes that are not part of a UTF-8 character.
enum class Unprintable {
  replaced,  // by U+FFFD; tab and newline stay
  spelled,   // as \x1b, so that the text stays on its line of a terminal
};

std::string printable(std::string_view text, Unprintable unprintable = Unprintable::replaced);

}  // namespace pram::traces
