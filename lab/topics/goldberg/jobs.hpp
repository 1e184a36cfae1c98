// What the entries of the distance-limited searches and goldberg share.
#pragma once

#include <pram/algorithms/reachability/digraph.hpp>
#include <pram/lab/catalog/catalog.hpp>

namespace pram::lab {

Parameter subroutines_parameter();
Shortcutting subroutines_of(const Job& job);

// L, whose default is ⌈√n⌉.
Parameter limit_parameter(std::string summary);
// L on the input's decimal scale, but no more than any path can weigh.
Int128 scaled_limit(const Job& job);

// Throws BadInput, naming an arc, unless the weights are 0 and -1 and there is no cycle.
void require_zero_one_dag(const Input& input);

void draw_limited(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

}  // namespace pram::lab
