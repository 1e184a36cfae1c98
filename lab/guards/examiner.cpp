#include <pram/lab/guards/examiner.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <pram/lab/guards/watch/run_watch.hpp>
#include <pram/lab/support/module_cache.hpp>
#include <pram/lab/support/user_files.hpp>
#include <pram/sim/observer.hpp>

namespace pram::lab::guards {
namespace {

// Sharing every iteration among threads is slow, so larger runs use the usual scheduler.
constexpr Int most_work_shared_finely = 50'000;

const void* code_of(decltype(Algorithm::run) run) {
  return reinterpret_cast<const void*>(run);
}

// Tells a broken rule of the model from any other reason to stop.
struct ViolationFlag : Observer {
  bool raised = false;
  void violated(const Violation&) override { raised = true; }
};

// A checker's message has a line for each access.
std::string on_one_line(std::string_view message) {
  std::string line;
  for (std::size_t end = 0; (end = message.find('\n')) != std::string_view::npos;) {
    line.append(message.substr(0, end)).append(line.empty() ? ": " : "; ");
    message.remove_prefix(std::min(message.find_first_not_of(' ', end + 1), message.size()));
  }
  return line.append(message);
}

}  // namespace

std::filesystem::path probed_module_of(const Algorithm& algorithm) {
  for (const UserFile& file : user_files()) {
    if (module_holding(code_of(algorithm.run)) == file.module) {
      return compiled_module(file.source, ModuleKind::probed);
    }
  }
  const auto beside = std::filesystem::read_symlink("/proc/self/exe").concat(".probed.so");
  return exists(beside) ? beside : "";
}

Examiner::Examiner(const Algorithm& algorithm, const std::filesystem::path& probed,
                   LastWords last_words)
    : algorithm_(algorithm),
      why_no_probes_("this build has no probed copy of " + algorithm.name),
      last_words_(std::move(last_words)) {
  if (probed.empty()) return;
  try {
    load_module(probed);
  } catch (const BadInput& error) {
    why_no_probes_ = "in " + probed.filename().string() + ", " + error.what();
  }
  for (const Algorithm& other : algorithms()) {
    if (other.name == algorithm_.name && module_holding(code_of(other.run)) == probed) {
      probed_run_ = other.run;
    }
  }
}

bool Examiner::alarmed(Guard guard) const {
  return std::ranges::count(findings_.alarms, guard, &Alarm::guard) > 0;
}

bool Examiner::finished() const {
  const Alarm* gravest = findings_.gravest();
  return gravest != nullptr && (gravest->contradicts || alarmed(Guard::uncounted));
}

void Examiner::raise(const Alarm& alarm) {
  if (alarmed(alarm.guard) && !alarm.contradicts) return;
  std::erase_if(findings_.alarms, [&](const Alarm& other) { return other.guard == alarm.guard; });
  findings_.alarms.push_back(alarm);
}

void Examiner::about_to(Guard guard, const char* step, const Trial& trial) const {
  Findings dying = findings();
  if (!alarmed(guard)) {
    dying.alarms.push_back(
        {guard, false,
         fmt::format("{} ({}) crashed or did not end {} on {}", algorithm_.name,
                     pram::detail::place_of(algorithm_.site), step, trial.name)});
  }
  last_words_(dying);
}

std::optional<Execution> Examiner::check_model(const Trial& trial) {
  about_to(Guard::model, "under the checker", trial);
  InspectorOptions options{
      .seed = trial.seed, .max_work = trial.most_work, .model = trial.job.model};
  ViolationFlag violation;
  for (Observer* observer : {static_cast<Observer*>(nullptr), static_cast<Observer*>(&violation)}) {
    options.observer = observer;
    try {
      Execution execution = algorithm_.run(trial.job, options);
      ran_[Guard::model] = true;
      return execution;
    } catch (const CheckFailed& failure) {
      if (!violation.raised) continue;
      raise({Guard::model, true,
             fmt::format("it breaks the rules of {} on {}: {}", name_of(trial.job.model),
                         trial.name, on_one_line(failure.what()))});
    }
  }
  return std::nullopt;
}

std::optional<Cost> Examiner::watch(const Trial& trial, BlockMeter* meter) {
  about_to(Guard::captured, "under watch", trial);
  const auto run = has_probes() ? probed_run_ : algorithm_.run;
  std::optional<Cost> cost;
  std::optional<CapturedWrite> write;
  // A static constant changes once, when it is first used, so the first run is no evidence.
  for (int runs = has_probes() && !std::exchange(warmed_up_, true) ? 2 : 1; runs > 0; --runs) {
    RunWatch watcher(meter, has_probes() ? code_of(run) : nullptr);
    try {
      const InspectorOptions options{.seed = trial.seed, .max_work = trial.most_work};
      watcher.run([&] { cost = run(trial.job, options).report.cost; });
    } catch (const std::runtime_error&) {
      // What it saw until then still holds, and the run under the checker has given the reason.
    }
    write = watcher.captured_write();
    if (!write || write->conflict) break;
  }
  ran_[Guard::captured] = RunWatch::sees_variables();
  if (write) {
    raise({Guard::captured, write->conflict, write->what + ", on " + trial.name});
  }
  return cost;
}

void Examiner::watch_only(const Trial& trial) {
  watch(trial, nullptr);
  ++findings_.inputs;
  findings_.largest_n = std::max(findings_.largest_n, trial.job.input.n());
}

void Examiner::compare_engines(const Trial& trial, const Execution& checked) {
  const Cost& cost = checked.report.cost;
  const auto compare = [&](const char* where, const Engine& engine) {
    about_to(Guard::engines, where, trial);
    std::string difference;
    try {
      const Execution other = algorithm_.run(trial.job, engine);
      if (!(other.answer == checked.answer)) {
        difference = "gives another answer";
      } else if (std::holds_alternative<SimulatorOptions>(engine) &&
                 (other.report.cost.work != cost.work || other.report.cost.depth != cost.depth)) {
        difference = "has other counts";
      }
    } catch (const std::runtime_error& error) {
      difference = "stops (" + on_one_line(error.what()) + ')';
    }
    if (difference.empty()) return true;
    raise({Guard::engines, true,
           fmt::format("{} ({}) {} {} than under the checker, on {}", algorithm_.name,
                       pram::detail::place_of(algorithm_.site), difference, where, trial.name)});
    return false;
  };
  const Scheduler scheduler =
      cost.work <= most_work_shared_finely ? Scheduler::finest : Scheduler::adaptive;
  ran_[Guard::engines] =
      compare("on the simulator", SimulatorOptions{.seed = trial.seed}) &&
      compare("in shuffled order", InspectorOptions{.seed = trial.seed, .shuffle = trial.seed}) &&
      compare("on threads", ThreadsOptions{trial.seed, 2, scheduler});
}

void Examiner::check_answer(const Trial& trial, const Answer& answer) {
  about_to(Guard::answer, "in its reference check", trial);
  try {
    algorithm_.verify(trial.job, answer);
  } catch (const CheckFailed& failure) {
    raise({Guard::answer, true,
           fmt::format("{} ({}) gives a wrong answer on {}: {}", algorithm_.name,
                       pram::detail::place_of(algorithm_.site), trial.name,
                       on_one_line(failure.what()))});
  }
}

std::optional<Int> Examiner::examine(const Trial& trial) {
  const std::optional<Execution> checked = check_model(trial);
  if (!checked && !alarmed(Guard::model)) return std::nullopt;
  ++findings_.inputs;
  findings_.largest_n = std::max(findings_.largest_n, trial.job.input.n());
  if (!checked) return 0;

  const std::optional<Cost> watched = watch(trial, has_probes() ? &meter_ : nullptr);
  // With captured variables the threads would race, and what they did would be luck.
  if (!alarmed(Guard::captured)) compare_engines(trial, *checked);
  if (trial.must_be_right && algorithm_.verify != nullptr) check_answer(trial, checked->answer);
  const Int work = checked->report.cost.work;
  if (!has_probes()) return work;

  if (!watched || watched->work != work) {
    why_no_probes_ = "its probed copy gives other counts; build it again";
    probed_run_ = nullptr;
    ran_[Guard::uncounted] = false;
    return work;
  }
  meter_.end_run(*watched, trial.size);
  if (meter_.runs() >= BlockMeter::least_runs) ran_[Guard::uncounted] = true;
  if (const std::optional<std::string> found = meter_.finding()) {
    raise({Guard::uncounted, false, "there is uncounted work: " + *found});
  }
  constexpr Int blocks_as_slow_as_a_unit = 8;
  return work + meter_.blocks_run() / blocks_as_slow_as_a_unit;
}

Findings Examiner::findings() const {
  Findings all = findings_;
  for (const Guard guard : {Guard::model, Guard::engines, Guard::captured, Guard::uncounted}) {
    if (alarmed(guard) || (ran_.contains(guard) && ran_.at(guard))) continue;
    all.unchecked[guard] =
        all.alarms.empty() ? "too few inputs could be run" : "a fault came first";
  }
  if (!RunWatch::sees_variables()) all.unchecked[Guard::captured] = "AddressSanitizer forbids it";
  if (!has_probes()) all.unchecked[Guard::uncounted] = why_no_probes_;
  if (algorithm_.verify == nullptr) {
    all.unchecked[Guard::answer] = algorithm_.name + " has no reference";
  }
  return all;
}

}  // namespace pram::lab::guards
