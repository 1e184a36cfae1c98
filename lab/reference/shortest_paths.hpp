// Shortest-path answers, held against Boost.Graph. Each throws CheckFailed.
#pragma once

#include <pram/lab/catalog/job.hpp>

namespace pram::lab {

// The distances must be Boost's and the parents a tree of tight arcs. A negative cycle must be
// simple, negative and reachable from the source.
void verify_single_source(const Job& job, const Answer& answer);

void verify_all_pairs(const Job& job, const Answer& answer);

}  // namespace pram::lab
