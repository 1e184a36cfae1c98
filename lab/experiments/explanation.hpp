// What the test found out about a bound, in words.
#pragma once

#include <pram/lab/experiments/bound_check.hpp>

namespace pram::lab {

struct Explanation {
  std::string reason;
  std::string advice;
};

// Both are empty for a bound that holds.
Explanation explain(const BoundCheck& check);

// holds, "holds, loose", exceeded or undecided.
std::string finding_text(const BoundCheck& check);

// Such as "n^1.50".
std::string power_of(const std::string& axis, double exponent);
// How the measured values grow, such as "n^1.50 ± 0.02".
std::string growth_text(const Samples& samples, const std::string& axis);

// About how many seeds would tell on which side of the tolerance a noisy exponent lies.
Int seeds_needed(const BoundCheck& check);

}  // namespace pram::lab
