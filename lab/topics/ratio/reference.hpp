// Minimum ratio cycles, held against Boost.Graph's Bellman-Ford. Throws CheckFailed.
#pragma once

#include <pram/lab/catalog/job.hpp>
#include <pram/lab/topics/ratio/answers.hpp>

namespace pram::lab {

// The cycle must be simple and have the ratio, none may have a lower one, and the potential must
// attest that. A history must give the least ratio of every prefix of the arcs.
void verify_ratio_cycle(const Job& job, const Answer& answer);

}  // namespace pram::lab
