// Checks of reachability, components and approximate distances. Each throws CheckFailed.
#pragma once

#include <pram/lab/catalog/job.hpp>
#include <pram/lab/topics/reachability/answers.hpp>

namespace pram::lab {

// A source must be its own origin, any other origin must be a source that reaches the vertex, and
// no arc may leave the vertices that have one.
void verify_reached(const InputGraph& graph, const std::vector<Vertex>& sources,
                    const ReachedAnswer& answer);

// For an answer that verify_reached accepts: no other source has fewer arcs to a vertex than its
// origin.
void verify_nearest(const InputGraph& graph, const std::vector<Vertex>& sources,
                    const ReachedAnswer& answer);

// The components must be Boost's, each named by its first vertex.
void verify_components(const Job& job, const Answer& answer);

// Each estimate must lie between Boost's distance and 1 + numerator / denominator times that.
void verify_estimates(const Job& job, const DistancesAnswer& answer, Int numerator,
                      Int denominator);

}  // namespace pram::lab
