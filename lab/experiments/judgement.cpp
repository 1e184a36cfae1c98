#include <pram/lab/experiments/judgement.hpp>

#include <algorithm>
#include <cmath>
#include <set>

#include <fmt/core.h>

#include <pram/lab/experiments/explanation.hpp>
#include <pram/lab/experiments/formula_shape.hpp>

namespace pram::lab {
namespace {

LemmaCheck check_lemma(const Lemma& lemma, const std::vector<const CellResult*>& runs) {
  LemmaCheck check{.lemma = &lemma, .runs = std::ssize(runs)};
  double least_room = INFINITY;
  for (const CellResult* run : runs) {
    const Variables variables = variables_of(*run);
    const double value = lemma.quantity(variables);
    const double limit = lemma.limit(variables);
    const double room = lemma.room(value, limit);
    if (Lemma::is_broken(room)) ++check.violations;
    if (room >= least_room) continue;
    least_room = room;
    check.closest_cell = run->cell.key();
    check.closest_value = value;
    check.closest_limit = limit;
  }
  return check;
}

// The first of each kind.
struct Objections {
  Explanation contradiction;
  Explanation doubt;

  void contradict(const Explanation& objection) {
    if (contradiction.reason.empty()) contradiction = objection;
  }
  void cast_doubt(const Explanation& objection) {
    if (doubt.reason.empty()) doubt = objection;
  }
};

std::string repeat_advice(const std::string& key) {
  return fmt::format("see it again with `{} run {} --check`", program_words(), key);
}

// Looks at how the cells ended, and returns the claimed algorithm's runs that have counts.
std::vector<const CellResult*> review_cells(const CellResults& results, Judgement& judgement,
                                            Objections& objections) {
  std::set<std::string> claimed;
  std::set<std::string> needed;
  const auto add = [](const Runs& runs, std::set<std::string>& keys) {
    for (const auto& seeds : runs.cells) {
      for (const Cell& cell : seeds) keys.insert(cell.key());
    }
  };
  for (const ClaimSweep& sweep : judgement.claim->sweeps) {
    add(sweep.runs, claimed);
    add(sweep.runs, needed);
    for (const Control& control : sweep.controls) {
      if (control.runs) add(*control.runs, needed);
    }
  }
  std::vector<const CellResult*> runs;
  for (const Cell& cell : cells_of(*judgement.claim)) {
    const std::string key = cell.key();
    if (!results.contains(key)) {
      judgement.missing += needed.contains(key) ? 1 : 0;
      continue;
    }
    const CellResult& result = results.at(key);
    if (claimed.contains(key) && result.has_counts()) runs.push_back(&result);
    if (result.status == CellStatus::done) continue;
    const std::string reason =
        fmt::format("{}: {}: {}", key, name_of(result.status), result.message);
    if (result.status == CellStatus::wrong && claimed.contains(key)) {
      objections.contradict({reason, repeat_advice(key)});
    } else if (result.status == CellStatus::wrong || result.status == CellStatus::failed) {
      judgement.crashed = true;
      objections.doubt = {reason, repeat_advice(key)};
    } else if (needed.contains(key)) {
      objections.cast_doubt({reason, "raise the limit, or sweep smaller sizes"});
    }
  }
  if (judgement.missing > 0) {
    objections.cast_doubt({fmt::format("{} cells are missing", judgement.missing),
                           "run the other shards, or the same command again"});
  }
  return runs;
}

// Soft counts are sound only if each logarithmic loop is logarithmic in the key that varies.
void check_log_loops(const ClaimSweep& sweep, const CellResults& results, Objections& objections) {
  std::map<std::string, Samples> turns;
  for (const std::vector<Cell>& seeds : sweep.runs.cells) {
    const auto runs = finished_runs(seeds, results);
    const double x = runs.empty() ? 0 : inputs_of(*runs[0]).at(sweep.axis);
    for (const CellResult* run : runs) {
      for (const LogLoop& loop : run->report.log_loops) {
        Samples& samples = turns[loop.place];
        if (samples.x.empty() || x > samples.x.back()) {
          samples.x.push_back(x);
          samples.y.emplace_back();
        }
        samples.y.back().push_back(static_cast<double>(loop.turns));
      }
    }
  }
  for (const auto& [place, samples] : turns) {
    if (!outgrows_log(samples)) continue;
    objections.cast_doubt(
        {fmt::format("the logarithmic loop at {0} goes from {1:.0f} turns to {2:.0f}, faster than "
                     "log {3}, so the soft counts may hide a power of {3}",
                     place, estimate_mean(samples.y.front()).value,
                     estimate_mean(samples.y.back()).value, sweep.axis),
         "write it as a plain loop"});
  }
}

SweepCheck check_sweep(const ClaimSweep& sweep, const CellResults& results,
                       Objections& objections) {
  SweepCheck checks{.sweep = &sweep};
  check_log_loops(sweep, results, objections);
  for (const Bound& bound : sweep.bounds) {
    const auto& check = checks.bounds.emplace_back(check_bound(bound, sweep.runs, sweep, results));
    Explanation objection = explain(check);
    objection.reason =
        fmt::format("{} along {}: {}", check.statement(), sweep.axis, objection.reason);
    if (check.trend.finding == Finding::exceeded) objections.contradict(objection);
    if (check.trend.finding == Finding::undecided) objections.cast_doubt(objection);
  }
  for (const Control& control : sweep.controls) {
    const Runs& runs = control.runs ? *control.runs : sweep.runs;
    const auto& check =
        checks.controls.emplace_back(check_bound(control.bound, runs, sweep, results));
    if (check.trend.rises()) continue;
    objections.cast_doubt(
        {fmt::format("the control {} along {} was not rejected", check.statement(), sweep.axis),
         "make sure that the control is false on this family, or use larger sizes or more seeds"});
  }
  return checks;
}

}  // namespace

std::string LemmaCheck::statement() const {
  return notation_of(lemma->quantity.text()) + (lemma->is_upper ? " ≤ " : " ≥ ") +
         notation_of(lemma->limit.text());
}

bool Judgement::is_acceptable() const {
  if (crashed) return false;
  if (verdict == Verdict::contradicted) return claim->expects_contradiction;
  // A shard cannot know yet whether the expected contradiction will come.
  return !claim->expects_contradiction || missing > 0;
}

Judgement judge(const Claim& claim, const CellResults& results, const guards::Findings& guards) {
  Judgement judgement{.claim = &claim, .guards = guards};
  Objections objections;
  // These come first, because the costs of a run that is not sound mean nothing.
  for (const guards::Alarm& alarm : guards.alarms) {
    const Explanation objection{alarm.message, alarm.advice()};
    alarm.contradicts ? objections.contradict(objection) : objections.cast_doubt(objection);
  }
  const std::vector<const CellResult*> runs = review_cells(results, judgement, objections);
  for (const Lemma& lemma : claim.lemmas) {
    const LemmaCheck& check = judgement.lemmas.emplace_back(check_lemma(lemma, runs));
    if (check.violations == 0) continue;
    objections.contradict(
        {fmt::format("{}: {} fails in {} of {} runs; {} against {} at {}", lemma.name,
                     check.statement(), check.violations, check.runs, check.closest_value,
                     check.closest_limit, check.closest_cell),
         repeat_advice(check.closest_cell)});
  }
  for (const ClaimSweep& sweep : claim.sweeps) {
    judgement.sweeps.push_back(check_sweep(sweep, results, objections));
  }
  const bool contradicted = !objections.contradiction.reason.empty();
  const Explanation& objection = contradicted ? objections.contradiction : objections.doubt;
  judgement.verdict = contradicted               ? Verdict::contradicted
                      : objection.reason.empty() ? Verdict::consistent
                                                 : Verdict::inconclusive;
  judgement.reason = objection.reason;
  judgement.advice = objection.advice;
  return judgement;
}

void try_formulas(const Claim& claim, const CellResult& run) {
  for (const ClaimSweep& sweep : claim.sweeps) {
    if (sweep.runs.cells[0][0].key() != run.cell.key()) continue;
    const auto sample = [&](const Bound& bound) {
      bound.quantity(variables_of(run));
      if (bound.formula(variables_of(run)) > 0) return;
      bound.formula.fail("a bound must be positive, at " + run.cell.key());
    };
    std::ranges::for_each(sweep.bounds, sample);
    for (const Control& control : sweep.controls) {
      if (!control.runs) sample(control.bound);
    }
    for (const Lemma& lemma : claim.lemmas) check_lemma(lemma, {&run});
  }
}

}  // namespace pram::lab
