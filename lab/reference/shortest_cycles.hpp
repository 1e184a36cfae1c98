// Lightest cycles, held against closing each arc with a search by Boost.Graph. Each throws
// CheckFailed. The job's `form` says whether an edge and its twin are one.
#pragma once

#include <pram/lab/catalog/answers/cycle.hpp>
#include <pram/lab/catalog/answers/vertex_cycles.hpp>

namespace pram::lab {

void verify_all_nodes_cycles(const Job& job, const Answer& answer);
void verify_min_weight_cycle(const Job& job, const Answer& answer);

}  // namespace pram::lab
