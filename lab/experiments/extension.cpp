#include <pram/lab/experiments/extension.hpp>

#include <algorithm>

#include <pram/lab/experiments/guarded_claim.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

constexpr Int most_seeds = 400;
constexpr std::size_t most_added_sizes = 6;
constexpr Int most_memory_cells = Int{1} << 24;  // of a run that is to be doubled

double seconds_of(const std::vector<Cell>& cells, const CellResults& results) {
  double seconds = 0;
  for (const CellResult* run : finished_runs(cells, results)) seconds += run->seconds;
  return seconds;
}

// Each step of the sweep's own runs is made for its controls and baselines too.
double seconds_at(const ClaimSweep& sweep, std::size_t point, const CellResults& results) {
  double seconds = seconds_of(sweep.runs.cells[point], results);
  for (const Runs& baseline : sweep.baselines)
    seconds += seconds_of(baseline.cells[point], results);
  for (const Control& control : sweep.controls) {
    if (control.runs) seconds += seconds_of(control.runs->cells[point], results);
  }
  return seconds;
}

std::optional<SweepExtension> with_more_seeds(const ClaimSweep& sweep, const CellResults& results,
                                              double seconds) {
  SweepExtension extension = sweep.extension;
  extension.seeds = 2 * std::ssize(sweep.runs.cells[0]);
  for (std::size_t i = 0; i < sweep.runs.cells.size(); ++i)
    seconds -= seconds_at(sweep, i, results);
  return extension.seeds <= most_seeds && seconds > 0 ? std::optional(extension) : std::nullopt;
}

// Only n grows: a parameter's range is the theorem's, which the test does not know.
std::optional<SweepExtension> with_next_size(const ClaimSweep& sweep, const CellResults& results,
                                             double seconds) {
  const std::size_t last = sweep.runs.cells.size() - 1;
  const auto runs = finished_runs(sweep.runs.cells[last], results);
  if (sweep.axis != "n" || last == 0 || sweep.extension.sizes.size() >= most_added_sizes ||
      runs.empty() || runs[0]->report.cost.peak_cells > most_memory_cells) {
    return std::nullopt;
  }
  const double now = seconds_at(sweep, last, results);
  const double growth = now / std::max(seconds_at(sweep, last - 1, results), 1e-3);
  if (now * std::clamp(growth, 2.0, 16.0) > seconds) return std::nullopt;
  SweepExtension extension = sweep.extension;
  extension.sizes.push_back(2 * runs[0]->n);
  return extension;
}

// A logarithm differs most from a power at small sizes, which also cost the least.
std::optional<SweepExtension> with_smaller_size(const BoundCheck& check) {
  const auto half = static_cast<Int>(check.costs().x.front() / 2);
  SweepExtension extension = check.sweep->extension;
  if (check.sweep->axis != "n" || half < 4 || std::ranges::count(extension.sizes, half) > 0) {
    return std::nullopt;
  }
  extension.sizes.push_back(half);
  return extension;
}

std::optional<SweepExtension> step_for(const BoundCheck& check, const CellResults& results,
                                       double seconds) {
  const Trend& trend = check.trend;
  if (trend.finding != Finding::undecided || trend.doubt == Doubt::unmeasured ||
      trend.doubt == Doubt::grows_by_logs) {
    return std::nullopt;
  }
  const ClaimSweep& sweep = *check.sweep;
  const Estimate fit = fit_exponent(check.evidence.power.larger_sizes());
  // Telling a logarithm from a power takes a far smaller error than a power from a constant does.
  const bool among_logs = trend.doubt == Doubt::logs_in_bound || trend.doubt == Doubt::grows;
  const bool is_noisy = fit.high - fit.value > trend_tolerance / (among_logs ? 20 : 4);
  const Estimate beyond = power_beyond_logs(check.evidence.power.larger_sizes());
  const bool hides_power = trend.doubt == Doubt::logs_in_bound && beyond.low > trend_tolerance;
  if (hides_power) return std::nullopt;

  if (is_noisy && trend.doubt == Doubt::logs_in_bound && sweep.runs.cells.size() < long_sweep) {
    if (auto smaller = with_smaller_size(check)) return smaller;
  }
  const auto seeds = is_noisy ? with_more_seeds(sweep, results, seconds) : std::nullopt;
  const auto size = with_next_size(sweep, results, seconds);
  const bool seeds_first = trend.doubt == Doubt::noise || sweep.runs.cells.size() >= long_sweep;
  return seeds && (seeds_first || !size) ? seeds : size;
}

// One more step for the first sweep that is undecided; nothing if none would help in the time.
std::optional<std::vector<SweepExtension>> next_extensions(const Judgement& judgement,
                                                           const CellResults& results,
                                                           double seconds) {
  if (judgement.verdict != Verdict::inconclusive || judgement.crashed) return std::nullopt;
  std::vector<SweepExtension> all;
  all.reserve(judgement.sweeps.size());
  for (const ClaimSweep& sweep : judgement.claim->sweeps) all.push_back(sweep.extension);
  for (std::size_t i = 0; i < all.size(); ++i) {
    for (const BoundCheck& check : judgement.sweeps[i].bounds) {
      const auto step = step_for(check, results, seconds);
      if (!step) continue;
      all[i] = *step;
      return all;
    }
  }
  return std::nullopt;
}

Experiment with_cells_of(const Claim& claim, Experiment experiment) {
  const Index before = std::ssize(experiment.cells);
  std::ranges::copy(cells_of(claim), std::back_inserter(experiment.cells));
  experiment.cells = without_repeats(experiment.cells);
  experiment.added_cells += std::ssize(experiment.cells) - before;
  return experiment;
}

}  // namespace

guards::Findings extend_until_decided(Experiment& experiment, std::size_t which,
                                      std::optional<Folder>& folder, const RunPlan& plan,
                                      double seconds, CellResults& results) {
  const auto record = [&](const Experiment& state) {
    if (folder) folder = Folder::open_for(state, folder->path());
  };
  Claim claim = read_claim(experiment.claims[which], Effort::full);
  const auto try_out = [&](const CellResult& run) {
    if (run.status == CellStatus::refused) throw BadInput(run.cell.key() + ": " + run.message);
    if (run.has_counts()) try_formulas(claim, run);
  };
  results.merge(run_cells(cells_of(claim), folder, plan, try_out, results));
  guards::Findings findings = run_guards(claim, Effort::full, plan.limits, folder);
  if (!findings.alarms.empty()) return findings;
  while (const auto step = next_extensions(judge(claim, results), results, seconds)) {
    ClaimFile file = experiment.claims[which];
    file.extensions = *step;
    Experiment extended;
    try {
      claim = read_claim(file, Effort::full);
      extended = with_cells_of(claim, experiment);
    } catch (const BadInput&) {
      break;  // a formula of the grid cannot go so far
    }
    extended.claims[which] = file;
    record(extended);
    bool all_can_run = true;
    const auto count = [&](const CellResult& run) {
      if (results.contains(run.cell.key())) return;
      seconds -= run.seconds;
      all_can_run = all_can_run && (run.has_counts() || run.status == CellStatus::failed);
    };
    results.merge(run_cells(cells_of(claim), folder, plan, count, results));
    // A size that the family refuses, or that meets a limit, is no fault of the claim's.
    if (!all_can_run) {
      record(experiment);
      break;
    }
    experiment = extended;
  }
  return findings;
}

}  // namespace pram::lab
