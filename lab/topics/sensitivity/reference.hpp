// Distances when an arc fails, held against deleting the arc and running Boost.Graph.
#pragma once

#include <pram/lab/topics/sensitivity/answers.hpp>

namespace pram::lab {

// Both throw CheckFailed.
void verify_oracle(const Job& job, const Answer& answer);
void verify_second_paths(const Job& job, const Answer& answer);

}  // namespace pram::lab
