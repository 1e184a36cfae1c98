// `pram run`: one algorithm on one input.
#include <iostream>
#include <memory>

#include <pram/lab/commands/answer_file.hpp>
#include <pram/lab/commands/command.hpp>
#include <pram/lab/commands/input_options.hpp>
#include <pram/lab/commands/run_draw.hpp>
#include <pram/lab/commands/run_result.hpp>
#include <pram/lab/commands/run_story.hpp>
#include <pram/lab/commands/run_trace.hpp>
#include <pram/lab/guards/guards.hpp>
#include <pram/lab/support/status_line.hpp>
#include <pram/lab/support/user_files.hpp>
#include <pram/traces/utf8.hpp>

namespace pram::lab {
namespace {

struct RunOptions {
  std::string algorithm;
  InputOptions input;
  Request request;
  std::string engine = "both";
  std::string model;
  std::string out;
  TraceRequest trace;
  DrawRequest drawing;
  StoryRequest story;
  std::optional<Int> seed;
  std::optional<Int> threads;
  std::optional<Int> shuffle;
  std::optional<Int> max_work;
  bool check = false;
  bool no_verify = false;
  bool json = false;

  bool simulates() const { return engine != "native"; }
  bool runs_natively() const { return engine != "sim"; }
};

bool names_source(const std::filesystem::path& word) {
  const std::string ending = word.extension();
  return ending == ".cpp" || ending == ".cc" || ending == ".cxx";
}

void require_consistent(const RunOptions& options) {
  if (options.engine != "sim" && options.engine != "native" && options.engine != "both") {
    throw BadInput("--engine is sim, native or both, not '" + options.engine + "'");
  }
  if (options.threads > 1024) throw BadInput("--threads must be at most 1024");
  if (!options.simulates() &&
      (options.check || !options.model.empty() || options.shuffle || options.max_work)) {
    throw BadInput(
        "--check, --model, --shuffle and --max-work need the simulator; use --engine sim or both");
  }
  if (!options.simulates() && !options.trace.file.empty()) {
    throw BadInput("--trace needs the simulator; use --engine sim or both");
  }
  if (!options.simulates() && !options.story.file.empty()) {
    throw BadInput("--story needs the simulator; use --engine sim or both");
  }
  options.trace.require_consistent();
  // The inputs of a pair may be one file.
  for (const std::string& input : {options.input.file, options.input.second_file}) {
    require_distinct({input, names_source(options.algorithm) ? options.algorithm : "",
                      options.trace.file, options.drawing.file, options.story.file, options.out,
                      options.request.queries});
  }
}

Execution simulate(const RunOptions& options, const RunResult& result, Progress& progress) {
  const InspectorOptions inspection{.seed = result.seed,
                                    .max_work = options.max_work.value_or(no_limit),
                                    .progress = &progress,
                                    .model = result.checked,
                                    .shuffle = options.shuffle};
  if (!options.trace.file.empty()) return options.trace.record(result, inspection);
  if (inspection.model || inspection.shuffle) return result.algorithm.run(result.job, inspection);
  return result.algorithm.run(result.job,
                              SimulatorOptions{inspection.seed, inspection.max_work, &progress});
}

// Alarms only warn: the run asked for has passed, and scripts rely on its status.
void guard(const RunOptions& options, RunResult& result) {
  Job job = result.job;
  job.model = *result.checked;
  const std::string& recipe = options.input.recipe;
  result.guards = guards::guard_job(result.algorithm, job,
                                    {recipe.empty() ? result.algorithm.sample_family() : recipe,
                                     options.request.settings, result.seed});
  // The run itself checks these, and shows each in a row of its own.
  std::erase_if(result.guards->unchecked, [](const auto& guard) {
    return guard.first != guards::Guard::captured && guard.first != guards::Guard::uncounted;
  });
  for (const guards::Alarm& alarm : result.guards->alarms) {
    std::cerr << "pram: warning: " << traces::printable(alarm.message)
              << "\n  try: " << alarm.advice() << '\n';
  }
}

// Returns what went wrong, if anything.
std::string run_and_compare(const RunOptions& options, RunResult& result, StatusLine& status) {
  std::string failures;
  if (options.simulates()) {
    status.begin("simulating");
    result.sim = simulate(options, result, status);
  }
  if (result.checked) {
    status.begin("looking for work outside the DSL");
    guard(options, result);
  }
  if (options.runs_natively()) {
    status.begin("running on threads");
    result.native = result.algorithm.run(
        result.job, ThreadsOptions{result.seed, static_cast<int>(options.threads.value_or(0))});
  }
  if (result.sim && result.native) {
    result.agreement = result.sim->answer == result.native->answer;
    if (!*result.agreement)
      failures += "pram: the simulator and the threads gave different answers\n";
  }
  if (options.no_verify || result.algorithm.verify == nullptr) return failures;
  status.begin("checking against the reference");
  try {
    result.algorithm.verify(result.job, result.answer());
    result.verified = true;
  } catch (const CheckFailed& failure) {
    result.verified = false;
    failures.append("pram: ").append(failure.what()).append("\n");
  }
  return failures;
}

const Algorithm& algorithm_in_file(const std::string& source) {
  const UserFile file = add_user_file(source);
  std::vector<const Algorithm*> found;
  std::string names;
  for (const Algorithm& algorithm : algorithms()) {
    if (module_holding(reinterpret_cast<const void*>(algorithm.run)) != file.module) continue;
    names += (found.empty() ? "" : ", ") + algorithm.name;
    found.push_back(&algorithm);
  }
  if (found.size() == 1) return *found[0];
  throw BadInput(source + (found.empty()
                               ? " registers no algorithm; end it with PRAM_ON_NUMBERS(function); "
                                 "or another line of the manual's registry.md"
                               : " registers " + names + "; choose one with `pram --with " +
                                     source + " run NAME`"));
}

ExitStatus run(const RunOptions& options) {
  require_consistent(options);
  const Algorithm& algorithm = names_source(options.algorithm)
                                   ? algorithm_in_file(options.algorithm)
                                   : find_algorithm(options.algorithm);
  options.drawing.require_drawable(algorithm);
  options.story.require_tellable(algorithm);
  std::optional<Model> model;
  if (!options.model.empty()) model = parse_model(options.model);
  const std::uint64_t seed = options.seed.value_or(1);

  std::optional<AnswerFile> out;
  if (!options.out.empty()) out.emplace(options.out, options.input.file);

  auto status = std::make_unique<StatusLine>();
  status->begin("loading the input");
  const Input input = options.input.load(algorithm.input_kind(), seed);
  options.story.require_small(input);
  const Job job = make_job(algorithm, input, options.request);
  if (const std::string remark = algorithm.remark != nullptr ? algorithm.remark(job) : "";
      !remark.empty()) {
    std::cerr << "pram: note: " << remark << '\n';
  }
  if (options.check && !model) model = job.model;
  RunResult result{.algorithm = algorithm, .job = job, .seed = seed, .checked = model};
  const std::string failures = run_and_compare(options, result, *status);
  status.reset();

  if (out && failures.empty()) out->write(result);
  (options.json ? print_json : print_summary)(std::cout, result);
  std::cerr << failures;
  if (failures.empty()) options.drawing.draw(result);
  if (failures.empty()) options.story.tell(result, options.request);
  return failures.empty() ? ExitStatus::success : ExitStatus::check_failed;
}

void declare_run(Command& command) {
  const auto options = std::make_shared<RunOptions>();
  command.option({.names = "algorithm",
                  .value = "NAME|FILE.cpp",
                  .help = "one of `pram list`, or a file that registers one algorithm",
                  .required = true},
                 options->algorithm);
  options->input.declare(command);
  command.option({"--source", "V", "the source's label (the first vertex)"},
                 options->request.source);
  command.option({"--target", "V", "the target, or a vertex whose distance and path to show"},
                 options->request.target);
  command.option({"--queries", "FILE",
                  "for an oracle: lines x y u v, the distance from x to y without the arc u v"},
                 options->request.queries);
  command.option({"--set", "KEY=VALUE", "a parameter of the algorithm"}, options->request.settings);
  command.option({"--seed", "N", "for the generator and the algorithm (1)"}, options->seed, 0);
  command.option({"--engine", "sim|native|both", "where to run (both)"}, options->engine);
  command.option({"--threads", "P", "for the native engine (one per core)"}, options->threads, 1);
  command.flag("--check", options->check,
               "check the declared memory model, and look for work outside the DSL");
  command.option({"--model", "MODEL", "check this memory model instead"}, options->model);
  command.option({"--shuffle", "SEED", "simulate the iterations in a shuffled order"},
                 options->shuffle, 0);
  command.option({"--max-work", "N", "stop with status 3 past this much work"}, options->max_work,
                 0);
  command.flag("--no-verify", options->no_verify, "skip the check against the reference");
  command.flag("--json", options->json, "print one JSON object, with the whole answer");
  command.option({"--out", "FILE", "also write the answer to a .csv or .json file"}, options->out);
  options->trace.declare(command);
  options->drawing.declare(command);
  options->story.declare(command);
  command.action([options] { return run(*options); });
}

const CommandRegistration run_command("run",
                                      "Run an algorithm, count its cost and check its answer",
                                      declare_run);

}  // namespace
}  // namespace pram::lab
