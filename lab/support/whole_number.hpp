// Sizes and counts as people type them on a command line.
#pragma once

#include <cstdint>
#include <string_view>

namespace pram::lab {

// Reads 1000, -5, 1e3 or 2^10. Throws BadInput, naming `what`, for anything else.
std::int64_t parse_whole_number(std::string_view text, std::string_view what);

}  // namespace pram::lab
