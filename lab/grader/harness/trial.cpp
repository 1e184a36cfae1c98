#include <pram/lab/grader/harness/trial.hpp>

#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include <pram/lab/grader/harness/arguments.hpp>

namespace pram::lab::grading {
namespace {

constexpr Index most_cells_shown = 40;

std::string text_of_cell(Int cell) {
  if (cell == unset_cell) return "unset";
  return cell == infinity ? "infinity" : std::to_string(cell);
}

std::string text_of(const Value& value) {
  if (value.kind == Value::Kind::number) return value.name + " = " + text_of_cell(value.cells[0]);
  std::string text = value.name + " = [";
  const Index size = std::ssize(value.cells);
  for (Index i = 0; i < std::min(size, most_cells_shown); ++i) {
    text.append(i == 0 ? "" : ", ").append(text_of_cell(value.cells[i]));
  }
  return text + (size > most_cells_shown ? ", ... " + std::to_string(size) + " in all]" : "]");
}

std::string first_difference(const Value& expected, const Value& got) {
  if (expected.cells.size() != got.cells.size()) {
    return got.name + " has " + std::to_string(got.cells.size()) + " cells, not " +
           std::to_string(expected.cells.size());
  }
  const auto [right, wrong] =
      std::mismatch(expected.cells.begin(), expected.cells.end(), got.cells.begin());
  return got.name + '[' + std::to_string(wrong - got.cells.begin()) + "] is " +
         text_of_cell(*wrong) + ", not " + text_of_cell(*right);
}

Outcome attempt(pram::detail::FunctionRef<void(Outcome&)> run) {
  // Only what is printed on the input that fails is of use.
  std::fflush(stdout);
  [[maybe_unused]] const int emptied = ::ftruncate(STDOUT_FILENO, 0);
  Outcome outcome;
  try {
    run(outcome);
  } catch (const LimitReached& error) {
    outcome = {Outcome::End::limit, error.what()};
  } catch (const std::exception& error) {
    outcome = {Outcome::End::stopped, error.what()};
  }
  std::fflush(stdout);
  return outcome;
}

}  // namespace

Trial::Trial(const Candidate& candidate, const Case& which, Check check)
    : candidate_(candidate), which_(which), problem_(candidate.task.problem(which)) {
  append_finding(attempt_file, failure(check, "", "", ""));
}

Outcome Trial::simulate(InspectorOptions options, guards::RunWatch* watch) const {
  return attempt([&](Outcome& outcome) {
    Inspector inspector(options);
    LabMachine m(inspector);
    Arguments arguments(m, problem_);
    const auto call = [&] { candidate_.submission(candidate_.number, m, Call(arguments)); };
    inspector.run([&] { watch != nullptr ? watch->run(call) : call(); });
    outcome.answer = arguments.answer();
    outcome.cost = inspector.report().cost;
  });
}

Outcome Trial::run_on_threads(const ThreadsOptions& options) const {
  return attempt([&](Outcome& outcome) {
    Threads threads(options);
    LabMachine m(threads);
    Arguments arguments(m, problem_);
    threads.run([&] { candidate_.submission(candidate_.number, m, Call(arguments)); });
    outcome.answer = arguments.answer();
  });
}

Finding Trial::failure(Check check, const std::string& what, const std::string& detail,
                       const std::string& advice) const {
  std::string input;
  for (const Value& value : problem_.given) input.append(text_of(value)).append("\n");
  return {check,  Status::failed, what + " for " + problem_.size, labelled("input", input) + detail,
          advice, which_};
}

std::string Trial::difference(const Outcome& outcome) const {
  std::string lines = labelled("stopped", outcome.message);
  for (std::size_t i = 0; i < outcome.answer.size(); ++i) {
    const Value& expected = problem_.expected[i];
    const Value& got = outcome.answer[i];
    if (got == expected) continue;
    lines += labelled("expected", text_of(expected)) + labelled("got", text_of(got));
    if (expected.cells.size() > 4) lines += labelled("first", first_difference(expected, got));
  }
  return lines + printed(first_bytes(output_file, 1 << 12));
}

}  // namespace pram::lab::grading
