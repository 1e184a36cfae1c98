// Compiling a submission and linking it with the harness.
#pragma once

#include <optional>

#include <pram/lab/grader/harness/finding.hpp>
#include <pram/lab/support/workshop.hpp>

namespace pram::lab::grading {

inline constexpr const char* program_file = "./submission";

enum class Sanitizer { thread, none };

struct Build {
  Finding finding;
  Sanitizer sanitizer = Sanitizer::none;
};

// Leaves the program in the workshop. It goes without ThreadSanitizer where that cannot be
// compiled, linked or started. Throws BadInput if the compiler or the libraries are missing.
Build build_submission(const Workshop& workshop, const Exercise& exercise,
                       const std::filesystem::path& source, Sanitizer wanted);

// A failed check of the rules, if the compiled submission has global or static variables.
std::optional<Finding> find_globals(const Workshop& workshop);

}  // namespace pram::lab::grading
