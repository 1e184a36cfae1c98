#include <pram/lab/hunt/trial.hpp>

#include <array>

#include <fmt/core.h>

#include <pram/lab/guards/examiner.hpp>
#include <pram/lab/hunt/sandbox.hpp>
#include <pram/lab/inputs/limits.hpp>

namespace pram::lab::hunt {
namespace {

std::uint64_t id_of(std::string_view name, int aspect) {
  std::uint64_t id = 0xcbf29ce484222325 + aspect;
  for (const char c : name) id = (id ^ static_cast<unsigned char>(c)) * 0x100000001b3;
  return id | std::uint64_t{1} << 63;
}

std::vector<Measure> measures_of(const Quarry& quarry, const Report& report,
                                 const std::vector<Reading>& readings) {
  std::vector<Measure> measures;
  for (Index aim = 0; aim < std::ssize(readings); ++aim) {
    if (!readings[aim].exists()) continue;
    measures.push_back({static_cast<std::uint64_t>(aim), quarry.score(aim, readings[aim])});
  }
  // Against a bound, or the largest input would win them all.
  const double unit = quarry.is_cost() && readings[0].exists() ? readings[0].limit : 1;
  const auto add = [&](std::string_view name, int aspect, Int value) {
    measures.push_back({id_of(name, aspect), static_cast<double>(value) / unit});
  };
  add("", 0, report.cost.work);
  add("", 1, report.cost.depth);
  add("", 2, report.cost.comparisons);
  for (const PhaseCost& phase : report.phases) {
    add(phase.name, 3, quarry.goal() == Goal::depth ? phase.depth : phase.work);
    add(phase.name, 4, phase.calls);
  }
  for (const Observed& seen : report.observed) {
    add(seen.name, 5, seen.max);
    add(seen.name, 6, seen.sum);
    if (!quarry.is_cost()) add(seen.name, 7, ~seen.min);
  }
  return measures;
}

class Attempt {
 public:
  Attempt(const Quarry& quarry, const Specimen& specimen, Int most_work, Notebook& notebook)
      : quarry_(quarry),
        algorithm_(quarry.algorithm()),
        specimen_(specimen),
        seed_(specimen.seed),
        most_work_(most_work),
        notebook_(notebook) {}

  Outcome run(Checks checks) try {
    check(checks);
    return std::move(outcome_);
  } catch (const BadInput& refusal) {
    // Once one engine has taken the input, another has no reason to refuse it.
    const bool is_late = outcome_.work > 0 && outcome_.stage != Stage::reference;
    return failed(is_late ? Fault::engines : Fault::refused, refusal.what());
  } catch (const LimitReached& limit) {
    const bool is_work = std::string_view(limit.what()).starts_with("the work");
    return failed(is_work ? Fault::work : Fault::memory, limit.what());
  } catch (const std::bad_alloc&) {
    return failed(Fault::memory, "out of memory");
  } catch (const CheckFailed& failure) {
    if (outcome_.stage == Stage::reference) return failed(Fault::answer, failure.what());
    const bool is_conflict =
        std::string_view(failure.what()).find(" conflict ") != std::string::npos;
    return failed(is_conflict ? Fault::conflict : Fault::error, failure.what());
  } catch (const std::exception& error) {
    return failed(Fault::error, error.what());
  }

 private:
  Outcome failed(Fault fault, std::string message) {
    outcome_.fault = outcome_.stage == Stage::making ? Fault::refused : fault;
    outcome_.message = std::move(message);
    outcome_.measures.clear();
    return std::move(outcome_);
  }

  void enter(Stage stage) {
    outcome_.stage = stage;
    notebook_.enter(stage, outcome_.work);
  }

  void check(Checks checks) {
    notebook_.trying(specimen_);
    const Input input = input_of(specimen_.parts, algorithm_.input_kind(), "the input");
    if (algorithm_.weights == Weights::non_negative) require_no_negatives();
    const Job job = make_job(algorithm_, input, quarry_.request_for(specimen_));
    outcome_.m = input.m();
    enter(checks == Checks::counts ? Stage::simulator : Stage::checker);
    const Execution first = algorithm_.run(
        job, checks == Checks::counts ? Engine(SimulatorOptions{seed_, most_work_, &notebook_})
                                      : InspectorOptions{seed_, most_work_, &notebook_, job.model});
    outcome_.work = std::max<Int>(first.report.cost.work, 1);
    outcome_.readings = quarry_.readings(job, first.report);
    outcome_.measures = measures_of(quarry_, first.report, outcome_.readings);
    if (checks >= Checks::engines && !engines_agree(job, first.answer)) return;
    if (checks >= Checks::answer && algorithm_.verify != nullptr) {
      enter(Stage::reference);
      algorithm_.verify(job, first.answer);
    }
    if (checks >= Checks::captured) watch(job);
  }

  // The readers look for them only in graphs.
  void require_no_negatives() const {
    for (const Part& part : specimen_.parts) {
      for (const Int value : part.values) {
        if (value < 0) throw BadInput("a number is negative");
      }
    }
  }

  // One thread, so that no result is a matter of luck: the checker and the watch find the races.
  bool engines_agree(const Job& job, const Answer& checked) {
    const auto agrees = [&](Stage stage, const Engine& engine) {
      enter(stage);
      if (algorithm_.run(job, engine).answer == checked) return true;
      outcome_.fault = Fault::engines;
      outcome_.message =
          fmt::format("the answer {} is not the one under the checker", where(stage));
      return false;
    };
    return agrees(Stage::threads, ThreadsOptions{seed_, 1}) &&
           agrees(Stage::simulator, SimulatorOptions{seed_, most_work_, &notebook_}) &&
           agrees(Stage::shuffled, InspectorOptions{seed_, most_work_, &notebook_, {}, seed_});
  }

  void watch(const Job& job) {
    enter(Stage::watch);
    constexpr Int watched_work = 20'000;
    guards::Examiner examiner(algorithm_, "", [](const guards::Findings&) {});
    examiner.watch_only({job, seed_, "this input", "", watched_work, false});
    for (const guards::Alarm& alarm : examiner.findings().alarms) {
      if (!alarm.contradicts) continue;
      outcome_.fault = Fault::captured;
      outcome_.message = alarm.message;
    }
  }

  const Quarry& quarry_;
  const Algorithm& algorithm_;
  const Specimen& specimen_;
  std::uint64_t seed_;
  Int most_work_;
  Notebook& notebook_;
  Outcome outcome_;
};

}  // namespace

Outcome attempt(const Quarry& quarry, const Specimen& specimen, Checks checks, Int most_work,
                Notebook& notebook) {
  Outcome outcome = Attempt(quarry, specimen, most_work, notebook).run(checks);
  notebook.enter(Stage::making, 0);
  return outcome;
}

std::string_view where(Stage stage) {
  constexpr std::array<std::string_view, 7> places{
      "before the run",    "under the checker",      "on threads", "on the simulator",
      "in shuffled order", "in the reference check", "under watch"};
  return places[static_cast<std::size_t>(stage)];
}

}  // namespace pram::lab::hunt
