#include <pram/lab/commands/trace_tables.hpp>

#include <algorithm>
#include <cmath>
#include <ostream>

#include <fmt/core.h>

#include <pram/traces/json_text.hpp>
#include <pram/viz/trace/captions.hpp>
#include <pram/viz/wording.hpp>

namespace pram::lab {
namespace {

using traces::json_list;
using traces::json_string;
using traces::Schedule;
using traces::Share;
using traces::Stretch;
using traces::Timing;
using traces::Trace;
using viz::grouped;

constexpr std::size_t lines_shown = 10;

double ratio(Int part, Int whole) {
  return whole == 0 ? 0 : static_cast<double>(part) / static_cast<double>(whole);
}

struct PhaseDepth {
  std::string name;
  Int depth = 0;
};

std::vector<PhaseDepth> phase_depths(const Trace& trace, const Timing& timing) {
  std::vector<PhaseDepth> phases;
  for (const Int depth : traces::critical_phases(trace, timing)) {
    phases.push_back({trace.phases[phases.size()].name, depth});
  }
  return phases;
}

void print_critical_path(std::ostream& out, const Trace& trace, const Timing& timing) {
  const auto row = [&](Int units, const std::string& what) {
    out << fmt::format("  {:>{}} {:5.1f}%  {}\n", grouped(units), grouped(timing.depth).size(),
                       100 * ratio(units, timing.depth), what);
  };
  if (!trace.phases.empty()) {
    out << "\ncritical path by phase\n";
    Int outside = timing.depth;
    for (std::size_t i = 0; const PhaseDepth& phase : phase_depths(trace, timing)) {
      row(phase.depth, phase.name);
      if (trace.phases[i++].parent == traces::none) outside -= phase.depth;
    }
    if (outside > 0) row(outside, "(outside any phase)");
  }
  out << "\ncritical path by line\n";
  const std::vector<Share> lines = traces::critical_lines(trace, timing);
  Int rest = timing.depth;
  for (const Share& line : std::span(lines).first(std::min(lines.size(), lines_shown))) {
    const std::string kernel = trace.kernel_name(line.source);
    row(line.units, (line.source == traces::none ? "(unknown)" : trace.source_name(line.source)) +
                        (kernel.empty() ? "" : " (" + kernel + ')') +
                        (line.phase == traces::none ? "" : "  in " + trace.phase_name(line.phase)));
    rest -= line.units;
  }
  if (rest > 0) row(rest, fmt::format("({} more; --json lists them)", lines.size() - lines_shown));
}

void print_profile(std::ostream& out, const Trace& trace, const Timing& timing) {
  const std::vector<Stretch> profile = traces::parallelism_profile(trace, timing, 16);
  if (profile.empty()) return;
  out << "\noperations per time step\n";
  const double most = std::ranges::max(profile, {}, &Stretch::parallelism).parallelism;
  for (const Stretch& piece : profile) {
    out << fmt::format("  to {:>{}} {:>{}.1f}  {}\n", grouped(piece.to),
                       grouped(timing.depth).size(), piece.parallelism,
                       fmt::format("{:.1f}", most).size() + 1,
                       std::string(std::lround(std::ceil(40 * piece.parallelism / most)), '#'));
  }
}

}  // namespace

void print_stats(std::ostream& out, const Trace& trace, const Timing& timing) {
  out << fmt::format("{}: {} at the detail of {}\n", viz::title_of(trace),
                     viz::counted(trace.size(), "node"), name_of(trace.detail));
  if (trace.stop) out << "stopped by      " << trace.stop->message << '\n';
  out << fmt::format("work            {}\ndepth           {}\nparallelism     {:.2f}\n",
                     grouped(timing.work), grouped(timing.depth), timing.parallelism());
  out << "dataflow depth  ";
  if (const std::optional<Int> dataflow = traces::dataflow_depth(trace); !dataflow) {
    out << "needs a trace of strands or operations\n";
  } else if (*dataflow > timing.depth) {
    out << grouped(*dataflow)
        << ", above the depth: an iteration reads a sibling's write; use --check\n";
  } else {
    out << fmt::format("{} ({:.1f}% of the depth is only barriers)\n", grouped(*dataflow),
                       100 * ratio(timing.depth - *dataflow, timing.depth));
  }
  print_critical_path(out, trace, timing);
  print_profile(out, trace, timing);
}

void print_stats_json(std::ostream& out, const Trace& trace, const Timing& timing) {
  const auto or_null = [](const std::string& text) {
    return text.empty() ? "null" : json_string(text);
  };
  const auto phase = [](const PhaseDepth& own) {
    return fmt::format(R"({{"name":{},"depth":{}}})", json_string(own.name), own.depth);
  };
  const auto line = [&](const Share& share) {
    return fmt::format(R"({{"source":{},"kernel":{},"phase":{},"depth":{}}})",
                       or_null(trace.source_name(share.source)),
                       or_null(trace.kernel_name(share.source)),
                       or_null(trace.phase_name(share.phase)), share.units);
  };
  const auto stretch = [](const Stretch& piece) {
    return fmt::format(R"({{"from":{},"to":{},"parallelism":{}}})", piece.from, piece.to,
                       piece.parallelism);
  };
  const std::optional<Int> dataflow = traces::dataflow_depth(trace);
  out << fmt::format(
      R"({{"format":"pram-trace-stats","version":1,"detail":"{}","nodes":{},"work":{},"depth":{},)"
      R"("parallelism":{},"dataflow_depth":{},"critical_path":{{"phases":{},"lines":{}}},)"
      R"("profile":{},"violation":{}}})"
      "\n",
      name_of(trace.detail), trace.size(), timing.work, timing.depth, timing.parallelism(),
      dataflow ? std::to_string(*dataflow) : "null", json_list(phase_depths(trace, timing), phase),
      json_list(traces::critical_lines(trace, timing), line),
      json_list(traces::parallelism_profile(trace, timing, 256), stretch),
      or_null(trace.stop ? trace.stop->message : ""));
}

void print_schedules(std::ostream& out, const Timing& timing, std::span<const Schedule> schedules) {
  const traces::Bounds bounds = traces::bounds_on(timing, schedules[0].processors);
  out << fmt::format("work {}, depth {}, on {}\n{:15}{:.1f}\n{:15}{:.1f}\n", grouped(timing.work),
                     grouped(timing.depth), viz::counted(schedules[0].processors, "processor"),
                     "max(W/P, D)", bounds.lower, "W/P + D", bounds.upper);
  for (const Schedule& schedule : schedules) {
    const bool steals = schedule.policy == traces::Policy::work_stealing;
    out << fmt::format("{:15}{}, {} the bounds; speed-up {:.2f}{}\n", name_of(schedule.policy),
                       schedule.time,
                       traces::within_bounds(timing, schedule) ? "within" : "OUTSIDE",
                       ratio(timing.work, schedule.time),
                       steals ? ", " + viz::counted(schedule.steals, "steal") : "");
  }
}

void print_schedules_json(std::ostream& out, const Timing& timing,
                          std::span<const Schedule> schedules) {
  const traces::Bounds bounds = traces::bounds_on(timing, schedules[0].processors);
  const auto one = [&](const Schedule& schedule) {
    return fmt::format(R"({{"policy":"{}","time":{},"speedup":{},"steals":{},"within_bounds":{}}})",
                       schedule.policy == traces::Policy::greedy ? "greedy" : "work-stealing",
                       schedule.time, ratio(timing.work, schedule.time), schedule.steals,
                       traces::within_bounds(timing, schedule));
  };
  out << fmt::format(
      R"({{"format":"pram-trace-schedule","version":1,"processors":{},"work":{},"depth":{},)"
      R"("lower_bound":{},"brent_bound":{},"schedules":{}}})"
      "\n",
      schedules[0].processors, timing.work, timing.depth, bounds.lower, bounds.upper,
      json_list(schedules, one));
}

}  // namespace pram::lab
