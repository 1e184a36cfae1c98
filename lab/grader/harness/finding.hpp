// The result of one check, and how a compiled submission hands it to the grader.
#pragma once

#include <string>
#include <vector>

#include <pram/lab/grader/harness/exercise.hpp>

namespace pram::lab::grading {

enum class Check { compile, rules, answer, model, work, depth, threads, sanitizer };
enum class Status { passed, failed, skipped };

const char* name_of(Check check);
const char* name_of(Status status);

struct Finding {
  Check check = Check::compile;
  Status status = Status::skipped;
  std::string summary;  // one line
  std::string detail;   // whole lines
  std::string advice;   // what to try next
  Case input;           // the one that failed, if its n is positive
};

// In the folder where the submission runs.
inline constexpr const char* findings_file = "findings";
inline constexpr const char* attempt_file = "attempt";  // the input in hand, for a run that dies
inline constexpr const char* output_file = "output";    // what it has printed on that input
inline constexpr const char* trace_file = "trace.json";

void append_finding(const std::string& path, const Finding& finding);

// As many as are whole; none if there is no such file.
std::vector<Finding> read_findings(const std::string& path);

// The start of a file, or nothing.
std::string first_bytes(const std::string& path, std::size_t most);

// "label     text" as lines of a detail, or nothing for no text.
std::string labelled(const std::string& label, const std::string& text);

// The start of a submission's output, as lines of a detail.
std::string printed(std::string text);

std::vector<std::string> lines_of(const std::string& text);

}  // namespace pram::lab::grading
