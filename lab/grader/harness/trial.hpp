// One run of a submission on one input.
#pragma once

#include <pram/lab/grader/harness/call.hpp>
#include <pram/lab/grader/harness/finding.hpp>
#include <pram/lab/guards/watch/run_watch.hpp>

namespace pram::lab::grading {

// The function under test.
struct Candidate {
  const Task& task;
  int number;
  Submission submission;
};

struct Outcome {
  enum class End { finished, stopped, limit };

  End end = End::finished;
  std::string message;  // why it did not finish
  std::vector<Value> answer;
  Cost cost;
};

class Trial {
 public:
  // Leaves word of the input, which counts against `check` if the program dies.
  Trial(const Candidate& candidate, const Case& which, Check check);

  Outcome simulate(InspectorOptions options, guards::RunWatch* watch = nullptr) const;
  Outcome run_on_threads(const ThreadsOptions& options) const;

  const Problem& problem() const { return problem_; }
  bool right(const Outcome& outcome) const { return outcome.answer == problem_.expected; }

  // A failure on this input, which it shows before `detail`.
  Finding failure(Check check, const std::string& what, const std::string& detail,
                  const std::string& advice) const;
  // Lines that set the answer beside the right one, or say why there is none.
  std::string difference(const Outcome& outcome) const;

 private:
  const Candidate& candidate_;
  Case which_;
  Problem problem_;
};

// The stages. Each appends its findings to their file.
void check_on_simulator(const Candidate& candidate);
void check_agreement(const Candidate& candidate);
void run_for_sanitizer(const Candidate& candidate);

}  // namespace pram::lab::grading
