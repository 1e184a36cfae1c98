// Replacement paths, held against deleting each arc and running Boost.Graph. Throws CheckFailed.
#pragma once

#include <pram/lab/catalog/answers/replacement_paths.hpp>

namespace pram::lab {

void verify_replacement_paths(const Job& job, const Answer& answer);

}  // namespace pram::lab
