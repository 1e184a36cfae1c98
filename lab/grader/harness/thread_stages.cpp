// The checks on real threads.
#include <pram/lab/grader/harness/trial.hpp>

namespace pram::lab::grading {
namespace {

constexpr int agreement_threads = 4;

// Both varieties are among those on which the simulator has found the answer right.
std::vector<Case> cases_of_sizes(std::initializer_list<Index> sizes) {
  std::vector<Case> cases;
  for (const Index n : sizes) cases.insert(cases.end(), {{n, 0}, {n, 5}});
  return cases;
}

}  // namespace

// Threads show a race only by luck; a shuffled order shows most of them in every run.
void check_agreement(const Candidate& candidate) {
  std::vector<Case> cases = cases_of_sizes({2, 3, 5, 8, 17, 33});
  cases.push_back(candidate.task.measured.front());
  for (const Case& which : cases) {
    const Trial trial(candidate, which, Check::threads);
    const char* what = "another order of iterations changes the answer";
    Outcome outcome = trial.simulate({.shuffle = which.n + which.variety});
    if (trial.right(outcome)) {
      what = "threads change the answer";
      outcome =
          trial.run_on_threads({.threads = agreement_threads, .scheduler = Scheduler::finest});
    }
    if (trial.right(outcome)) continue;
    return append_finding(
        findings_file,
        trial.failure(Check::threads, what, trial.difference(outcome),
                      "The answer depends on which iteration runs first. Look for a cell or a "
                      "variable that one iteration changes and another uses."));
  }
  append_finding(findings_file, {Check::threads, Status::passed,
                                 "the same answers in shuffled order and on " +
                                     std::to_string(agreement_threads) + " threads"});
}

// ThreadSanitizer ends the program at the first race.
void run_for_sanitizer(const Candidate& candidate) {
  for (const Case& which : cases_of_sizes({2, 5, 9})) {
    Trial(candidate, which, Check::sanitizer)
        .run_on_threads({.threads = 2, .scheduler = Scheduler::plain});
  }
  append_finding(findings_file,
                 {Check::sanitizer, Status::passed, "ThreadSanitizer saw no data race"});
}

}  // namespace pram::lab::grading
