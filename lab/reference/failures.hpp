// Distances when an arc fails, held against deleting the arc and running Boost.Graph.
#pragma once

#include <pram/lab/catalog/answers/failures.hpp>

namespace pram::lab {

// Both throw CheckFailed.
void verify_oracle(const Job& job, const Answer& answer);
void verify_second_paths(const Job& job, const Answer& answer);

// A tree of shortest paths: each vertex's last arc, or no_arc.
std::vector<ArcId> reference_tree(const InputGraph& graph, Vertex source);

}  // namespace pram::lab
