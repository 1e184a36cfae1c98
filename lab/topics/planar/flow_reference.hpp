// The answers of the planar flow algorithms, held against Boost.Graph's push-relabel algorithm,
// which knows nothing of planarity. Each throws CheckFailed.
#pragma once

#include <pram/lab/catalog/job.hpp>

namespace pram::lab {

void verify_feasible_flow(const Job& job, const Answer& answer);
void verify_max_flow(const Job& job, const Answer& answer);
void verify_perfect_matching(const Job& job, const Answer& answer);

}  // namespace pram::lab
