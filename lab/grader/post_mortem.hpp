// Explaining a run of a submission that did not come to its end.
#pragma once

#include <pram/lab/grader/harness/finding.hpp>
#include <pram/lab/support/workshop.hpp>

namespace pram::lab::grading {

// From the input in hand, what was printed, and ThreadSanitizer's report if there is one.
Finding post_mortem(const Workshop& workshop, const std::filesystem::path& source,
                    const Ending& ending);

}  // namespace pram::lab::grading
