// What the text of a formula shows beyond its value. The text must be that of a valid Formula.
#pragma once

#include <string>
#include <vector>

namespace pram::lab {

inline constexpr std::string_view fixed_prefix = "fixed.";

// With `fixed_prefix` before each name inside a logarithm, so that those can be held still.
std::string with_fixed_logs(const std::string& text);

// The formula with each sum, min and max replaced by one of its parts, in every way. Nothing if
// there are too many ways.
std::vector<std::string> terms_of(const std::string& text);

// As a paper would print it: n² · log³ n for n^2 * log(n)^3.
std::string notation_of(const std::string& text);

}  // namespace pram::lab
