// Shortest-path answers, held against Boost.Graph. Each throws CheckFailed.
#pragma once

#include <pram/lab/catalog/answers/shortest_paths.hpp>
#include <pram/lab/catalog/job.hpp>

namespace pram::lab {

// The distances must be Boost's and the parents a tree of tight arcs. A negative cycle must be
// simple, negative and reachable from the source.
void verify_single_source(const Job& job, const Answer& answer);

// The same for every row, whose parents are checked if there are any.
void verify_all_pairs(const Job& job, const Answer& answer);

// For other references, which so need not compile Boost.Graph again. Throws CheckFailed when the
// source reaches a negative cycle. The arcs in `without` are deleted first.
std::vector<Int128> reference_distances(const InputGraph& graph, Vertex source,
                                        const std::vector<ArcId>& without = {});

// The weight along the lightest arcs. Throws CheckFailed unless it is a simple cycle of the graph.
Int128 cycle_weight(const InputGraph& graph, const std::vector<Vertex>& cycle);

}  // namespace pram::lab
