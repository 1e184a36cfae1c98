// The main function of a compiled submission.
#include <cstdio>
#include <fstream>

#include <pram/lab/grader/harness/trial.hpp>
#include <pram/traces/recorder.hpp>

namespace pram::lab::grading {
namespace {

// A run that the checker stops is recorded up to the conflict.
void record_trace(const Candidate& candidate, const Case& which) {
  const Trial trial(candidate, which, Check::answer);
  std::ofstream file(trace_file);
  const auto recorder = traces::make_recorder(
      file, {.title = candidate.task.name + " for " + trial.problem().size, .max_nodes = 100'000});
  const Outcome outcome = trial.simulate(
      {.max_work = 1'000'000, .model = candidate.task.model, .observer = recorder.get()});
  if (outcome.end == Outcome::End::limit) {
    return append_finding(findings_file, {Check::answer, Status::failed, outcome.message});
  }
  recorder->finish(outcome.end == Outcome::End::finished ? std::optional(outcome.cost)
                                                         : std::nullopt);
  if (file.flush()) append_finding(findings_file, {Check::answer, Status::passed});
}

}  // namespace

int run_harness(int argc, char** argv, Submission submission) {
  const std::vector<std::string> words(argv + 1, argv + argc);
  if (words.empty()) return 0;
  std::setvbuf(stdout, nullptr, _IONBF, 0);  // so that a crash loses nothing that was printed
  const int number = std::stoi(words.at(1));
  const Candidate candidate{exercise_named(words[0]).tasks.at(number), number, submission};
  const std::string& stage = words.at(2);
  if (stage == "simulator") check_on_simulator(candidate);
  if (stage == "threads") check_agreement(candidate);
  if (stage == "sanitizer") run_for_sanitizer(candidate);
  if (stage == "trace") {
    record_trace(candidate,
                 {std::stoll(words.at(3)), std::stoll(words.at(4)), std::stoll(words.at(5))});
  }
  // Tells the grader that the submission did not end the program itself.
  std::remove(attempt_file);
  return 0;
}

}  // namespace pram::lab::grading
