// `pram trace`: figures, schedules and pictures from a trace file.
#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <fstream>
#include <iostream>
#include <memory>

#include <pram/lab/commands/command.hpp>
#include <pram/lab/commands/run_trace.hpp>
#include <pram/lab/commands/trace_tables.hpp>
#include <pram/lab/support/atomic_file.hpp>
#include <pram/sim/errors.hpp>
#include <pram/viz/graphviz.hpp>
#include <pram/viz/trace/picture.hpp>
#include <pram/viz/trace/player.hpp>
#include <pram/viz/trace/schedule_charts.hpp>

namespace pram::lab {
namespace {

using traces::Id;
using traces::Policy;
using traces::Timing;
using traces::Trace;

constexpr Id most_processors = 1 << 20;

struct TraceOptions {
  std::string file;
  std::string out;
  std::string speed_up;
  std::string data_edges;
  std::optional<Int> processors;
  std::optional<Int> seed;
  bool json = false;
  bool open_kernels = false;
};

Trace load(const TraceOptions& options) {
  require_distinct({options.file, options.out, options.speed_up});
  if (std::filesystem::is_directory(options.file)) throw BadInput(options.file + " is a folder");
  std::ifstream in(options.file, std::ios::binary);
  if (!in) throw BadInput("cannot read " + options.file + ": " + std::strerror(errno));
  Trace trace = traces::read_trace(in, options.file);
  trace.kernels_open |= options.open_kernels;
  return trace;
}

ExitStatus check_stated_cost(const Trace& trace, const Timing& timing) {
  const Int work = trace.stated_work.value_or(timing.work);
  const Int depth = trace.stated_depth.value_or(timing.depth);
  if (work == timing.work && depth == timing.depth) return ExitStatus::success;
  std::cerr << "pram: the trace states work " << work << " and depth " << depth
            << ", but its nodes and edges give " << timing.work << " and " << timing.depth << '\n';
  return ExitStatus::check_failed;
}

ExitStatus stats(const TraceOptions& options) {
  const Trace trace = load(options);
  const Timing timing = traces::timing_of(trace);
  (options.json ? print_stats_json : print_stats)(std::cout, trace, timing);
  return check_stated_cost(trace, timing);
}

// Powers of two, until more processors have long stopped helping.
std::vector<viz::SpeedUpPoint> speed_ups(const Trace& trace, const Timing& timing,
                                         const traces::ScheduleOptions& asked) {
  const double enough = std::max<double>(8 * timing.parallelism(), asked.processors);
  std::vector<viz::SpeedUpPoint> points;
  for (Id p = 1; p <= most_processors && p < 2 * enough; p *= 2) {
    points.push_back({p, traces::schedule(trace, {Policy::greedy, p}).time,
                      traces::schedule(trace, {Policy::work_stealing, p, asked.seed}).time});
  }
  return points;
}

ExitStatus schedule(const TraceOptions& options) {
  if (options.processors > most_processors) throw BadInput("-p must be at most 2^20");
  const bool exports = options.out.ends_with(".json");
  std::optional<viz::PictureFormat> gantt;
  std::optional<viz::PictureFormat> curve;
  if (!options.out.empty() && !exports) gantt = viz::picture_format(options.out, ".json");
  if (!options.speed_up.empty()) curve = viz::picture_format(options.speed_up);

  const Trace trace = load(options);
  const Timing timing = traces::timing_of(trace);
  const traces::ScheduleOptions stealing{Policy::work_stealing,
                                         static_cast<Id>(options.processors.value_or(4)),
                                         static_cast<std::uint64_t>(options.seed.value_or(1))};
  const std::array schedules{traces::schedule(trace, {Policy::greedy, stealing.processors}),
                             traces::schedule(trace, stealing)};
  if (exports) {
    AtomicFile file(options.out);
    traces::write_chrome_trace(file.stream(), trace, timing, schedules);
    file.commit();
  }
  if (gantt)
    write_file(options.out, viz::render_dot(viz::gantt_chart(trace, timing, schedules), *gantt));
  if (curve) {
    const std::string dot = viz::speed_up_chart(trace, timing, speed_ups(trace, timing, stealing));
    write_file(options.speed_up, viz::render_dot(dot, *curve));
  }
  (options.json ? print_schedules_json : print_schedules)(std::cout, timing, schedules);
  for (const traces::Schedule& one : schedules) {
    if (!traces::within_bounds(timing, one)) return ExitStatus::check_failed;
  }
  return check_stated_cost(trace, timing);
}

viz::DataEdges data_edges(const std::string& word) {
  if (word.empty()) return viz::DataEdges::if_few;
  if (word == "show") return viz::DataEdges::show;
  if (word == "hide") return viz::DataEdges::hide;
  throw BadInput("--data-edges is show or hide, not '" + word + "'");
}

ExitStatus render(const TraceOptions& options) {
  const viz::DataEdges edges = data_edges(options.data_edges);
  if (options.out.ends_with(".html")) {
    write_file(options.out, viz::player_page(load(options)));
    return ExitStatus::success;
  }
  const viz::PictureFormat format =
      options.out.empty() ? viz::PictureFormat::dot : viz::picture_format(options.out, ".html");
  const std::string picture = viz::render_dot(viz::trace_picture(load(options), edges), format);
  if (options.out.empty()) {
    std::cout << picture;
  } else {
    write_file(options.out, picture);
  }
  return ExitStatus::success;
}

void declare_trace(Command& command) {
  const auto options = std::make_shared<TraceOptions>();
  const auto add = [&](const char* name, const char* help, ExitStatus (*run)(const TraceOptions&)) {
    Command added = command.subcommand(name, help);
    added.option({"file", "FILE", "a trace from `pram run --trace`", true}, options->file);
    added.flag("--open-kernels", options->open_kernels,
               "show the inside of sorts, scans and the like");
    added.action([options, run] { return run(*options); });
    return added;
  };
  add("stats", "Show where the depth comes from", stats)
      .flag("--json", options->json, "print one JSON object");

  Command scheduling = add("schedule", "Schedule the strands on P processors", schedule);
  scheduling.option({"-p,--processors", "P", "how many (4)"}, options->processors, 1);
  scheduling.option({"--seed", "N", "for the choice of victims (1)"}, options->seed, 0);
  scheduling.option(
      {"-o,--out", "FILE", "a Gantt chart (.svg, .png, .pdf, .dot), or .json for Perfetto"},
      options->out);
  scheduling.option({"--speedup", "FILE", "the speed-up curve (.svg, .png, .pdf, .dot)"},
                    options->speed_up);
  scheduling.flag("--json", options->json, "print one JSON object");

  Command rendering = add("render", "Draw the trace, or make a page that plays it", render);
  rendering.option({"-o,--out", "FILE", ".svg, .png, .pdf, .dot or .html (DOT on standard output)"},
                   options->out);
  rendering.option({"--data-edges", "show|hide", "(shown when they are few)"}, options->data_edges);
}

const CommandRegistration trace_command("trace", "Analyse, schedule or draw a recorded run",
                                        declare_trace);

}  // namespace
}  // namespace pram::lab
