// Lexicographic and binary shortest paths, checked on plain sorted lists.
#pragma once

#include <pram/lab/catalog/job.hpp>

namespace pram::lab {

// Every arc makes a path longer, so these prove the distances: the source's is empty, no arc
// improves on its head's, and an arc from the parent gives just that. Both throw CheckFailed.
void verify_lex_bottleneck(const Job& job, const Answer& answer);
void verify_binary_sssp(const Job& job, const Answer& answer);

}  // namespace pram::lab
