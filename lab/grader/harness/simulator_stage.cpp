// The checks that one pass over the inputs on the simulator settles: answer, memory model, work,
// depth, variables that loops share, and uncounted work.
#include <algorithm>
#include <set>

#include <pram/lab/grader/harness/trial.hpp>

namespace pram::lab::grading {
namespace {

// Far more than any slow but finite answer needs on an input of this size.
constexpr Index tiny_n = 8;
constexpr Int least_work_limit = 1'000'000;

// The deepest iteration of a loop may depend on the values, so a constant depth may vary this much.
constexpr Int constant_depth_slack = 2;

std::vector<Case> small_cases(const Task& task) {
  std::vector<Case> cases;
  for (Index n = task.least_n; n <= tiny_n; ++n) {
    for (Index variety = 0; variety < 8; ++variety) cases.push_back({n, variety});
  }
  for (const Index n : {9, 12, 15, 16, 17, 33, 100}) {
    for (const Index variety : {0, 3, 5}) cases.push_back({n, variety});
  }
  return cases;
}

std::string model_advice(const std::string& message, Model model) {
  const auto says = [&](const char* words) { return message.find(words) != std::string::npos; };
  if (says("before it is set")) {
    return "A new array's cells have no values, and nor do those that you are to fill. Write each "
           "before you read it or add to it; Array<M, Int> b(m, \"b\", n, 0) starts with zeros.";
  }
  if (says("what a sibling writes")) {
    return "The iterations of a loop run at the same time, so none may read what another writes. "
           "Write to a second array, or use m.step, whose writes land at its end." +
           std::string(model == Model::crcw_combining
                           ? " To add to a shared cell, or to lower it, use write_add or write_min."
                           : "");
  }
  if (says("needs CREW")) {
    return "Under EREW two iterations may not even read the same cell. Give each its own cells, or "
           "read the cell once, before the loop.";
  }
  if (model <= Model::crew) return "Arrange the loop so that each cell has one writer.";
  return "Iterations that write one cell must all use the same concurrent write, and one that " +
         std::string(name_of(model)) + " allows; the handout names it.";
}

class SimulatorStage {
 public:
  explicit SimulatorStage(const Candidate& candidate)
      : candidate_(candidate), task_(candidate.task) {}

  void run() {
    for (const Case& which : small_cases(task_)) {
      const Trial trial(candidate_, which, Check::answer);
      if (!examine(trial, which.n)) break;
      // A conflict on a slightly larger input may be what explains a wrong answer.
      if (failed(Check::answer) && (failed(Check::model) || which.n > tiny_n)) break;
    }
    if (!failed(Check::answer) && !failed(Check::rules)) look_for_uncounted_work();
    for (const Case& which : task_.measured) {
      if (failed(Check::answer) || cut_short_) break;
      const Trial trial(candidate_, which, Check::answer);
      const std::optional<Cost> cost = examine(trial, which.n);
      if (cost) measurements_.push_back({trial.problem().size, *cost, bounds_of(trial.problem())});
      // Larger inputs would only take long to say the same.
      if (measurements_.size() > 1 && cost && cost->work > measurements_.back().allowed.work) break;
    }
    if (!failed(Check::answer)) conclude();
  }

 private:
  struct Measurement {
    std::string size;
    Cost cost;
    Cost allowed;
  };

  bool failed(Check check) const { return failures_.contains(check); }

  // Inputs come in order of size, so the first failure of a check is the one to keep.
  void report(const Finding& finding) {
    if (failed(finding.check)) return;
    if (finding.status == Status::failed) failures_.insert(finding.check);
    append_finding(findings_file, finding);
  }

  Cost bounds_of(const Problem& problem) const {
    return {task_.work.value(problem), task_.depth.value(problem)};
  }

  // The cost, if the run came to its end.
  std::optional<Cost> examine(const Trial& trial, Index n) {
    InspectorOptions options{.max_work =
                                 std::max(least_work_limit, 2 * bounds_of(trial.problem()).work)};
    if (!failed(Check::model)) options.model = task_.model;
    guards::RunWatch watch;
    Outcome outcome = trial.simulate(options, &watch);
    if (outcome.end == Outcome::End::stopped && options.model) {
      const std::string checked = outcome.message;
      options.model.reset();
      outcome = trial.simulate(options, &watch);
      if (outcome.message != checked) {
        report(trial.failure(Check::model, "not " + std::string(name_of(task_.model)),
                             labelled("stopped", checked), model_advice(checked, task_.model)));
      }
    }
    if (const auto write = watch.captured_write()) report_leak(write->what);
    if (outcome.end == Outcome::End::limit && n > tiny_n) {
      cut_short_ = trial.problem().size + ": " + outcome.message;
      return std::nullopt;
    }
    ++inputs_;
    if (!trial.right(outcome)) report_wrong(trial, outcome);
    return outcome.end == Outcome::End::finished ? std::optional(outcome.cost) : std::nullopt;
  }

  void look_for_uncounted_work() {
    guards::BlockMeter meter;
    for (const Index n : {16, 64, 256}) {
      const Trial trial(candidate_, {n, task_.measured.front().variety}, Check::answer);
      guards::RunWatch watch(&meter);
      const Outcome outcome = trial.simulate({.max_work = least_work_limit}, &watch);
      if (outcome.end != Outcome::End::finished) return;
      meter.end_run(outcome.cost, trial.problem().size);
    }
    if (const auto found = meter.finding()) {
      report({Check::rules, Status::failed, "computes outside the DSL", *found + '\n',
              "The simulator counts reads and writes of an Array. Keep the data in one, and write "
              "a loop that uses none as `for (Index i : m.turns(k))`."});
    }
  }

  void report_leak(const std::string& what) {
    report({Check::rules, Status::failed, "computes outside the DSL", what + '\n',
            "Variables from outside a loop are read-only in it: the simulator cannot count what "
            "passes through them, and on threads they race. Let iterations write to an Array."});
  }

  void report_wrong(const Trial& trial, const Outcome& outcome) {
    const auto wrong = [&](const char* what, const char* advice) {
      report(trial.failure(Check::answer, what, trial.difference(outcome), advice));
    };
    if (outcome.end == Outcome::End::limit) {
      wrong("does not end", "Look for a loop or a recursion that makes no progress on this input.");
    } else if (outcome.end == Outcome::End::stopped) {
      wrong("stops", "Go to the line that is named, and work out its values for this input.");
    } else {
      wrong(
          "wrong",
          "Follow your code by hand on this input, the smallest that failed; the handout has "
          "hints. What you print with std::cout is shown here, and --draw run.svg draws the run.");
    }
  }

  Finding judge(Check check, Int Cost::*quantity, const Bound& bound, const std::string& advice) {
    Finding finding{check, Status::passed, "at most " + bound.text()};
    for (const Measurement& at : measurements_) {
      const bool over = at.cost.*quantity > at.allowed.*quantity;
      finding.detail += at.size + ": " + std::to_string(at.cost.*quantity) +
                        (over ? " > " : " <= ") + std::to_string(at.allowed.*quantity) + '\n';
      if (over) {
        finding.summary = "more than " + bound.text();
      } else if (bound.constant() && finding.status == Status::passed &&
                 at.cost.*quantity > measurements_[0].cost.*quantity + constant_depth_slack) {
        finding.summary = "grows with the input, and must be constant";
      } else {
        continue;
      }
      finding.status = Status::failed;
      finding.advice = advice;
    }
    return finding;
  }

  void conclude() {
    const std::string inputs = " on " + std::to_string(inputs_) + " inputs";
    report({Check::answer, Status::passed, "right" + inputs});
    report({Check::model, Status::passed, std::string(name_of(task_.model)) + inputs});
    Finding work = judge(Check::work, &Cost::work, task_.work, task_.work_advice);
    Finding depth = judge(Check::depth, &Cost::depth, task_.depth, task_.depth_advice);
    if (cut_short_) {
      if (work.status == Status::passed) work.summary = "too much to finish";
      work = {Check::work, Status::failed, work.summary, work.detail + *cut_short_ + '\n',
              task_.work_advice};
      if (depth.status == Status::passed) {
        depth = {Check::depth, Status::skipped, "needs less work first", depth.detail};
      }
    }
    report(work);
    report(depth);
  }

  const Candidate& candidate_;
  const Task& task_;
  std::set<Check> failures_;
  Index inputs_ = 0;
  std::vector<Measurement> measurements_;
  std::optional<std::string> cut_short_;  // the input that passed a limit, and the limit
};

}  // namespace

void check_on_simulator(const Candidate& candidate) {
  SimulatorStage(candidate).run();
}

}  // namespace pram::lab::grading
