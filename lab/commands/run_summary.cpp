#include <algorithm>
#include <ostream>

#include <fmt/core.h>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/lab/catalog/uncounted.hpp>
#include <pram/lab/commands/run_result.hpp>
#include <pram/lab/inputs/text/words.hpp>
#include <pram/viz/wording.hpp>

namespace pram::lab {
namespace {

using viz::grouped;

void row(std::ostream& out, std::string_view heading, std::string_view text) {
  out << fmt::format("{:12}{}\n", heading, text);
}

constexpr Index most_phase_rows = 24;

// The outermost phases, and as many whole levels inside them as fit.
std::vector<PhaseCost> outer_phases(std::vector<PhaseCost> phases) {
  const auto nesting = [](const PhaseCost& phase) { return std::ranges::count(phase.name, '/'); };
  while (std::ssize(phases) > most_phase_rows) {
    const auto deepest = nesting(*std::ranges::max_element(phases, {}, nesting));
    if (deepest == 0) break;
    std::erase_if(phases, [&](const PhaseCost& phase) { return nesting(phase) == deepest; });
  }
  return phases;
}

void print_report(std::ostream& out, const Report& report) {
  const Cost& cost = report.cost;
  row(out, "work", grouped(cost.work));
  row(out, "depth", grouped(cost.depth));
  row(out, "span", grouped(cost.span));
  row(out, "soft",
      fmt::format("work {}, depth {}, without the logarithms that Õ leaves out",
                  grouped(cost.soft_work), grouped(cost.soft_depth)));
  if (cost.additions + cost.comparisons > 0) {
    row(out, "weights",
        fmt::format("{} additions, {} comparisons", grouped(cost.additions),
                    grouped(cost.comparisons)));
  }
  row(out, "memory", grouped(cost.peak_cells) + " cells at the peak");
  const std::vector<PhaseCost> phases = outer_phases(report.phases);
  std::size_t width = 0;
  for (const PhaseCost& phase : phases) width = std::max(width, phase.name.size());
  const auto percent = [](Int part, Int whole) {
    return whole == 0 ? 0 : 100 * static_cast<double>(part) / static_cast<double>(whole);
  };
  for (const PhaseCost& phase : phases) {
    row(out, &phase == phases.data() ? "phases" : "",
        fmt::format("{:{}} {:5.1f}% of work {:5.1f}% of depth", phase.name, width,
                    percent(phase.work, cost.work), percent(phase.depth, cost.depth)));
  }
  if (const std::size_t hidden = report.phases.size() - phases.size(); hidden > 0) {
    row(out, "", fmt::format("and {} more inside these, which --json lists", hidden));
  }
  for (const Observed& seen : report.observed) {
    row(out, &seen == report.observed.data() ? "observed" : "",
        seen.min == seen.max ? fmt::format("{} = {}", seen.name, seen.max)
                             : fmt::format("{} = {}..{}", seen.name, seen.min, seen.max));
  }
  for (const LogLoop& loop : report.log_loops) {
    row(out, &loop == report.log_loops.data() ? "log loops" : "",
        fmt::format("{}: most turns {}, largest size {}", loop.place, loop.turns,
                    grouped(loop.size)));
  }
}

std::string guard_row(const guards::Findings& findings, guards::Guard guard, const char* passed) {
  if (std::ranges::count(findings.alarms, guard, &guards::Alarm::guard) > 0)
    return "SEE THE WARNING";
  const auto why = findings.unchecked.find(guard);
  return why == findings.unchecked.end() ? passed : "not checked: " + why->second;
}

}  // namespace

void print_summary(std::ostream& out, const RunResult& result) {
  const Input& input = result.job.input;
  out << fmt::format("{} ({}) on {}: n = {}", result.algorithm.name, name_of(result.job.model),
                     without_controls(input.origin), input.recipe_n.value_or(input.n()));
  if (input.recipe_n) out << " (" << input.n() << ' ' << input.kind().unit << ')';
  if (input.graph || input.second) out << ", m = " << input.m();
  for (const Setting& setting : result.job.parameters)
    out << ", " << setting.name << " = " << setting.text;
  out << '\n';

  row(out, "answer", result.answer().summary(SummaryWriter(result.job)));
  if (result.sim) {
    print_report(out, result.sim->report);
    row(out, "simulator", fmt::format("{:.3f} s", result.sim->seconds));
  }
  const std::vector<std::string> uncounted = uncounted_steps(result.algorithm, result.job);
  for (const std::string& step : uncounted) {
    row(out, &step == uncounted.data() ? "uncounted" : "", step);
  }
  if (result.native) {
    row(out, "threads",
        fmt::format("{:.3f} s on {}", result.native->seconds, result.native->threads));
  }
  if (result.checked) row(out, "model", fmt::format("keeps to {}", name_of(*result.checked)));
  if (result.guards) {
    row(out, "variables",
        guard_row(*result.guards, guards::Guard::captured, "no loop changes a captured one"));
    row(out, "free work", guard_row(*result.guards, guards::Guard::uncounted, "none found"));
  }
  if (result.agreement) row(out, "engines", *result.agreement ? "agree" : "DISAGREE");
  if (result.verified) row(out, "reference", *result.verified ? "agrees" : "DISAGREES");
  if (result.algorithm.verify == nullptr)
    row(out, "reference", "none, so the answer was not checked");
}

}  // namespace pram::lab
