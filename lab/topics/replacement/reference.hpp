// Replacement paths and lightest cycles, held against Boost.Graph. Each throws CheckFailed.
#pragma once

#include <pram/lab/topics/apsp/answers.hpp>
#include <pram/lab/topics/replacement/answers.hpp>

namespace pram::lab {

// Deletes each arc of the path in turn.
void verify_replacement_paths(const Job& job, const Answer& answer);

// These close each arc with a search. The job's `form` says whether an edge and its twin are one.
void verify_all_nodes_cycles(const Job& job, const Answer& answer);
void verify_min_weight_cycle(const Job& job, const Answer& answer);

}  // namespace pram::lab
