// Shortest-path answers, held against Boost.Graph. Each throws CheckFailed.
#pragma once

#include <pram/lab/catalog/job.hpp>
#include <pram/lab/topics/sssp/answers.hpp>

namespace pram::lab {

// The distances must be Boost's and the parents a tree of tight arcs. A negative cycle must be
// simple, negative and reachable from the source.
void verify_single_source(const Job& job, const Answer& answer);

// For other references, which so need not compile Boost.Graph again. Throws CheckFailed when the
// source reaches a negative cycle. The arcs in `without` are deleted first.
std::vector<Int128> reference_distances(const InputGraph& graph, Vertex source,
                                        const std::vector<ArcId>& without = {});

// The weight along the lightest arcs. Throws CheckFailed unless it is a simple cycle of the graph.
Int128 cycle_weight(const InputGraph& graph, const std::vector<Vertex>& cycle);

// A tree of shortest paths: each vertex's last arc, or no_arc.
std::vector<ArcId> reference_tree(const InputGraph& graph, Vertex source);

// The parts of verify_single_source.
void verify_row(const InputGraph& graph, Vertex source, std::span<const Int128> given,
                const std::vector<Int128>& wanted);
void verify_parents(const InputGraph& graph, Vertex source, const SingleSourceAnswer& answer);
void verify_negative_cycle(const InputGraph& graph, const std::vector<Vertex>& cycle);

}  // namespace pram::lab
