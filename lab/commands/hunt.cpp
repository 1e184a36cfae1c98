// `pram hunt`: searches for the input that breaks an algorithm or a claim.
#include <csignal>
#include <iostream>
#include <memory>

#include <fmt/core.h>

#include <pram/lab/commands/command.hpp>
#include <pram/lab/commands/hunt_output.hpp>
#include <pram/lab/commands/run_trace.hpp>
#include <pram/lab/experiments/workers.hpp>
#include <pram/lab/support/status_line.hpp>
#include <pram/lab/support/user_files.hpp>

namespace pram::lab {
namespace {

struct HuntOptions {
  std::string name;
  std::string goal;
  std::string out;
  std::vector<std::string> settings;
  std::optional<Int> size;
  std::optional<Int> arcs;
  std::optional<Int> seconds;
  std::optional<Int> tries;
  std::optional<Int> seed;
  std::optional<Int> jobs;
  std::optional<Int> max_work;
  bool is_claim = false;
  bool json = false;
};

// The first Ctrl-C only ends the search. A second one finds the program's own handler again.
class GentleInterrupt {
 public:
  GentleInterrupt() { earlier_ = std::signal(SIGINT, take); }
  GentleInterrupt(const GentleInterrupt&) = delete;
  GentleInterrupt& operator=(const GentleInterrupt&) = delete;
  ~GentleInterrupt() { std::signal(SIGINT, earlier_); }

  static bool came() { return came_ != 0; }

 private:
  static void take(int) {
    came_ = 1;
    std::signal(SIGINT, earlier_);
  }

  static inline volatile std::sig_atomic_t came_ = 0;
  static inline void (*earlier_)(int) = nullptr;
};

hunt::Goal goal_named(const std::string& name) {
  using enum hunt::Goal;
  for (const hunt::Goal goal : {wrong, work, depth, lemma}) {
    if (name_of(goal) == name) return goal;
  }
  throw BadInput("--for is wrong, work, depth or lemma, not '" + name + "'");
}

// Many claims have their algorithm's name.
std::optional<Claim> hunted_claim(const HuntOptions& options, hunt::Goal goal) {
  const std::string& name = options.name;
  const bool is_algorithm = std::ranges::count(algorithms(), name, &Algorithm::name) > 0;
  if (is_algorithm && !options.is_claim && goal != hunt::Goal::lemma) return std::nullopt;
  if (name.ends_with(".cpp")) {
    throw BadInput(fmt::format("name the algorithm: pram --with {} hunt NAME", shell_word(name)));
  }
  if (const auto file = claim_file_named(name)) return read_claim(*file, Effort::full);
  if (is_algorithm && !options.is_claim) return std::nullopt;
  throw BadInput(fmt::format("'{}' is no {}claim of `pram list`, and no file that can be read",
                             name, options.is_claim ? "" : "algorithm or "));
}

HuntReport save_finds(const hunt::Quarry& quarry, const hunt::Result& result,
                      const HuntOptions& options) {
  HuntReport report{quarry, result, options.seed.value_or(1)};
  report.notes = quarry.notes();
  if (result.unrepeated > 0) {
    report.notes.push_back(
        fmt::format("{} failures did not happen again in a new process; the algorithm may keep "
                    "something from run to run, or use memory that it has not set",
                    result.unrepeated));
  }
  if (quarry.is_cost() && result.tally.stopped > 0) {
    report.notes.emplace_back("the tries that stopped at a limit may cost more; see --max-work");
  }
  const std::filesystem::path out = options.out;
  const auto numbered = [&](const std::string& mark) -> std::string {
    if (exists(out) && !is_regular_file(out)) return out;
    return std::filesystem::path(out).replace_extension(mark + out.extension().string());
  };
  for (const hunt::Find& find : result.finds) {
    const std::size_t number = report.finds.size() + 1;
    const std::string file = number == 1 ? options.out : numbered(std::to_string(number));
    report.finds.push_back(save(quarry, find, file, report.notes));
  }
  for (const hunt::Find& find : result.excused) {
    const std::string file = numbered(fmt::format("excused-{}", report.excused.size() + 1));
    report.excused.push_back(save(quarry, find, file, report.notes));
  }
  report.plot = save_plot(quarry, result, options.out, report.notes);
  return report;
}

ExitStatus run_hunt(const HuntOptions& options) {
  const hunt::Goal goal = goal_named(options.goal);
  if (options.seconds && options.tries) throw BadInput("give --seconds or --tries, not both");
  if (options.jobs > 1024) throw BadInput("--jobs must be at most 1024");
  const std::optional<Claim> claim = hunted_claim(options, goal);
  const Algorithm& algorithm = find_algorithm(claim ? claim->algorithm : options.name);
  hunt::Quarry quarry(algorithm, claim ? &*claim : nullptr,
                      {goal, options.settings, options.size, options.arcs});
  if (claim && std::filesystem::exists(options.name)) require_distinct({options.name, options.out});
  for (const UserFile& file : user_files()) require_distinct({file.source, options.out});
  hunt::require_writable(options.out);

  const GentleInterrupt interrupt;
  auto status = std::make_unique<StatusLine>();
  const hunt::Plan plan{.tries = options.tries,
                        .seconds = static_cast<double>(options.seconds.value_or(20)),
                        .seed = options.seed.value_or(1),
                        .jobs = options.jobs.value_or(usable_cores()),
                        .most_work = options.max_work.value_or(1'000'000'000),
                        .interrupted = GentleInterrupt::came,
                        .show = [&](const std::string& stage) { status->begin(stage); }};
  plan.show("hunting");
  const hunt::Result result = hunt::hunt(quarry, plan);
  status.reset();
  (options.json ? print_hunt_json : print_hunt)(std::cout, save_finds(quarry, result, options));
  return result.is_broken()   ? ExitStatus::check_failed
         : result.interrupted ? ExitStatus::interrupted
                              : ExitStatus::success;
}

void declare_hunt(Command& command) {
  const auto options = std::make_shared<HuntOptions>();
  command.option({.names = "name",
                  .value = "ALGORITHM|CLAIM",
                  .help = "one of `pram list`, or a claim's file",
                  .required = true},
                 options->name);
  command.option({.names = "--for",
                  .value = "wrong|work|depth|lemma",
                  .help = "a failure, the greatest cost (over a claim's bound), or a broken lemma",
                  .required = true},
                 options->goal);
  command.option({.names = "-o,--out",
                  .value = "FILE",
                  .help = "where to save the input; its pictures go beside it",
                  .required = true},
                 options->out);
  command.flag("--claim", options->is_claim,
               "take the claim, where an algorithm has the same name");
  command.option({"--set", "KEY=VALUE", "fix a parameter of the algorithm"}, options->settings);
  command.option({"--size", "N", "the n of a hunt for cost (64), or else the greatest n"},
                 options->size, 1);
  command.option({"--arcs", "M", "the most arcs of a graph (those of a complete one)"},
                 options->arcs, 0);
  command.option({"--seconds", "S", "how long to search (20)"}, options->seconds, 1);
  command.option({"--tries", "N", "how many inputs to try instead; the result then repeats"},
                 options->tries, 1);
  command.option({"--seed", "N", "for the search (1)"}, options->seed, 0);
  command.option({"--jobs", "P", "processes to search with (one per core)"}, options->jobs, 1);
  command.option({"--max-work", "N", "stop a try past this much work (1e9)"}, options->max_work, 1);
  command.flag("--json", options->json, "print one JSON object");
  command.action([options] { return run_hunt(*options); });
}

const CommandRegistration hunt_command("hunt",
                                       "Search for the input that breaks an algorithm or a claim",
                                       declare_hunt);

}  // namespace
}  // namespace pram::lab
