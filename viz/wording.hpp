// Numbers and names as pictures and tables show them.
#pragma once

#include <string>
#include <string_view>

#include <pram/sim/types.hpp>

namespace pram::viz {

// "1,234,567"
std::string grouped(Int number);

// "1 round", "4,096 rounds"
std::string counted(Int number, std::string_view noun);

// "scan.hpp:12" for "algorithms/primitives/scan.hpp:12"
std::string last_part(std::string_view path);

// One line of at most so many characters, the last of them "…" if some are missing.
std::string shortened(std::string_view text, int characters);

}  // namespace pram::viz
