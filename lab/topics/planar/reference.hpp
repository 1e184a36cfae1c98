// External distances and cycles through arcs, held against Boost.Graph. Each throws CheckFailed,
// and accepts any simple negative cycle in place of the answer.
#pragma once

#include <pram/lab/topics/planar/answers.hpp>

namespace pram::lab {

// The pieces must be a recursive decomposition of the arcs. A piece's matrix is checked by
// searching its parent's other arcs and its parent's matrix, which has been checked before.
void verify_external_distances(const Job& job, const Answer& answer);

// One search from each vertex, which ends when it has closed the arcs into that vertex.
void verify_arc_cycles(const Job& job, const Answer& answer);

// As verify_replacement_paths. Here the source must reach a negative cycle for it to count.
void verify_replacement_or_cycle(const Job& job, const Answer& answer);

// For monge-step, which has no cycles to report: adds each label to every entry of its row.
void verify_stepped_labels(const Job& job, const Answer& answer);

}  // namespace pram::lab
