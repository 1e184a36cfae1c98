// What the entries of the failure oracles and of all second paths ask about a job.
#pragma once

#include <pram/lab/topics/sensitivity/answers.hpp>

namespace pram::lab {

// The job's queries, or else 256 that depend on the input alone. Three in four of those fail an
// arc of a shortest path between their ends.
std::vector<Query> queries_of(const Job& job);

// For each query, the position in load_graph of the lightest arc from its tail to its head. Throws
// BadInput when there is none.
std::vector<ArcId> failed_positions(const Input& input, const std::vector<Query>& queries);

// The bits for perturbed weights, if sums reach `paths` times the heaviest simple path.
int perturbed_bits(const Input& input, long double paths);

// About how many bytes an oracle needs while it is built, and the tables of its hubs.
double oracle_memory(const Job& job);
double hub_table_memory(const Job& job);

}  // namespace pram::lab
