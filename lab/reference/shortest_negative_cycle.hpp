// The negative cycle with the fewest arcs, held against a search from every vertex.
#pragma once

#include <pram/lab/catalog/answers/cycle.hpp>

namespace pram::lab {

// Throws CheckFailed.
void verify_shortest_negative_cycle(const Job& job, const Answer& answer);

}  // namespace pram::lab
