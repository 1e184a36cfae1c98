// Distance-limited answers, held against Boost.Graph.
#pragma once

#include <pram/lab/catalog/job.hpp>

namespace pram::lab {

// The answer must have exactly the distances from -L to L. Throws CheckFailed.
void verify_limited(const Job& job, const Answer& answer);

}  // namespace pram::lab
