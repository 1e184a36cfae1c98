// Answers about all pairs, held against a search from every vertex. Each throws CheckFailed.
#pragma once

#include <pram/lab/topics/apsp/answers.hpp>

namespace pram::lab {

// As verify_single_source for every row, whose parents are checked if there are any.
void verify_all_pairs(const Job& job, const Answer& answer);

// No negative cycle may have fewer arcs.
void verify_shortest_negative_cycle(const Job& job, const Answer& answer);

}  // namespace pram::lab
