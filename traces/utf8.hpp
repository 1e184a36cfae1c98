// Making any bytes safe to show.
#pragma once

#include <string>
#include <string_view>

namespace pram::traces {

// The text with U+FFFD for each byte that is not part of a UTF-8 character, and for each control
// character other than tab and newline.
std::string printable(std::string_view text);

}  // namespace pram::traces
