// What a submission's text may not use: the primitive that it is meant to write, and ways to
// compute that the simulator does not count. It guards against mistakes, not against deceit.
#pragma once

#include <filesystem>

#include <pram/lab/grader/harness/finding.hpp>

namespace pram::lab::grading {

// Also reads the student's own headers that the file includes.
Finding check_source(const Exercise& exercise, const std::filesystem::path& source);

}  // namespace pram::lab::grading
