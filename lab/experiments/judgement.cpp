#include <pram/lab/experiments/judgement.hpp>

#include <algorithm>
#include <cmath>
#include <set>

#include <fmt/core.h>

namespace pram::lab {
namespace {

struct PointSamples {
  double x = 0;
  std::vector<double> costs;
  std::vector<double> ratios;
};

// Another algorithm is held to the claim's formula: the parameters are those of the claim's run,
// and the measurements its own.
PointSamples sample_point(const Bound& bound, const std::string& axis,
                          const std::vector<const CellResult*>& runs,
                          const std::vector<const CellResult*>& claimed) {
  PointSamples point;
  for (std::size_t seed = 0; seed < runs.size(); ++seed) {
    Variables variables = inputs_of(*claimed[seed]);
    point.x += variables.at(axis) / static_cast<double>(runs.size());
    variables.merge(variables_of(*runs[seed]));
    const double limit = bound.formula(variables);
    if (limit <= 0) bound.formula.fail("a bound must be positive, at " + runs[seed]->cell.key());
    point.costs.push_back(bound.quantity(variables));
    point.ratios.push_back(point.costs.back() / limit);
  }
  return point;
}

BoundCheck check_bound(const Bound& bound, const Runs& runs, const ClaimSweep& sweep,
                       const CellResults& results) {
  BoundCheck check{.bound = &bound, .algorithm = &runs == &sweep.runs ? "" : runs.label};
  bool complete = true;
  for (std::size_t i = 0; i < runs.cells.size(); ++i) {
    const auto measured = finished_runs(runs.cells[i], results);
    const auto claimed = finished_runs(sweep.runs.cells[i], results);
    if (measured.empty() || claimed.empty()) {
      complete = false;
      continue;
    }
    const PointSamples point = sample_point(bound, sweep.axis, measured, claimed);
    // A family may round two sizes to one.
    if (!check.costs.x.empty() && point.x <= check.costs.x.back()) continue;
    if (std::ranges::min(point.costs) <= 0) {
      // There is no logarithm of it, so only the sizes above this one are used.
      check.costs = check.ratios = {};
      continue;
    }
    check.costs.x.push_back(point.x);
    check.costs.y.push_back(point.costs);
    check.ratios.x.push_back(point.x);
    check.ratios.y.push_back(point.ratios);
  }
  if (check.costs.x.size() < 2) {
    check.trend.reason = "it has a positive value at fewer than two sizes";
    return check;
  }
  check.exponent = fit_exponent(check.costs, first_large_size(check.costs.x));
  check.trend = judge_trend(check.ratios);
  if (!complete) check.trend = {Finding::undecided, check.trend.exponent, "cells are unfinished"};
  return check;
}

LemmaCheck check_lemma(const Lemma& lemma, const std::vector<const CellResult*>& runs) {
  LemmaCheck check{.lemma = &lemma, .runs = std::ssize(runs)};
  double least_room = INFINITY;
  for (const CellResult* run : runs) {
    const Variables variables = variables_of(*run);
    const double value = lemma.quantity(variables);
    const double limit = lemma.limit(variables);
    const double room =
        (lemma.is_upper ? limit - value : value - limit) / std::max(std::abs(limit), 1.0);
    // A formula such as n^(1/3) may miss a whole number by its last bits.
    if (room < -1e-14) ++check.violations;
    if (room >= least_room) continue;
    least_room = room;
    check.closest_cell = run->cell.key();
    check.closest_value = value;
    check.closest_limit = limit;
  }
  return check;
}

// The first reason of each kind.
struct Objections {
  std::string contradiction;
  std::string doubt;

  void contradict(const std::string& reason) {
    if (contradiction.empty()) contradiction = reason;
  }
  void cast_doubt(const std::string& reason) {
    if (doubt.empty()) doubt = reason;
  }
};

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
      objections.contradict(reason);
    } else if (result.status == CellStatus::wrong || result.status == CellStatus::failed) {
      judgement.crashed = true;
      objections.doubt = reason;
    } else if (needed.contains(key)) {
      objections.cast_doubt(reason);
    }
  }
  if (judgement.missing > 0)
    objections.cast_doubt(fmt::format("{} cells are missing", judgement.missing));
  return runs;
}

SweepCheck check_sweep(const ClaimSweep& sweep, const CellResults& results,
                       Objections& objections) {
  SweepCheck checks{.sweep = &sweep};
  for (const Bound& bound : sweep.bounds) {
    const auto& check = checks.bounds.emplace_back(check_bound(bound, sweep.runs, sweep, results));
    const std::string reason =
        fmt::format("{} along {}: {}", check.statement(), sweep.axis, check.trend.reason);
    if (check.trend.finding == Finding::exceeded) objections.contradict(reason);
    if (check.trend.finding == Finding::undecided) objections.cast_doubt(reason);
  }
  for (const Control& control : sweep.controls) {
    const Runs& runs = control.runs ? *control.runs : sweep.runs;
    const auto& check =
        checks.controls.emplace_back(check_bound(control.bound, runs, sweep, results));
    if (check.trend.finding == Finding::exceeded) continue;
    objections.cast_doubt(fmt::format("the control {} along {} was not rejected{}{}",
                                      check.statement(), sweep.axis,
                                      check.trend.reason.empty() ? "" : ": ", check.trend.reason));
  }
  return checks;
}

}  // namespace

std::string BoundCheck::statement() const {
  return fmt::format("{}{}{} = O({})", bound->quantity.text(), algorithm.empty() ? "" : " of ",
                     algorithm, bound->formula.text());
}

std::string LemmaCheck::statement() const {
  return lemma->quantity.text() + (lemma->is_upper ? " ≤ " : " ≥ ") + lemma->limit.text();
}

bool Judgement::is_acceptable() const {
  if (crashed) return false;
  if (verdict == Verdict::contradicted) return claim->expects_contradiction;
  // A shard cannot know yet whether the expected contradiction will come.
  return !claim->expects_contradiction || missing > 0;
}

Judgement judge(const Claim& claim, const CellResults& results) {
  Judgement judgement{.claim = &claim};
  Objections objections;
  const std::vector<const CellResult*> runs = review_cells(results, judgement, objections);
  for (const Lemma& lemma : claim.lemmas) {
    const LemmaCheck& check = judgement.lemmas.emplace_back(check_lemma(lemma, runs));
    if (check.violations == 0) continue;
    objections.contradict(fmt::format("{}: {} fails in {} of {} runs; {} against {} at {}",
                                      lemma.name, check.statement(), check.violations, check.runs,
                                      check.closest_value, check.closest_limit,
                                      check.closest_cell));
  }
  for (const ClaimSweep& sweep : claim.sweeps) {
    judgement.sweeps.push_back(check_sweep(sweep, results, objections));
  }
  if (!objections.contradiction.empty()) {
    judgement.verdict = Verdict::contradicted;
    judgement.reason = objections.contradiction;
  } else {
    judgement.verdict = objections.doubt.empty() ? Verdict::consistent : Verdict::inconclusive;
    judgement.reason = objections.doubt;
  }
  return judgement;
}

void try_formulas(const Claim& claim, const CellResult& run) {
  for (const ClaimSweep& sweep : claim.sweeps) {
    if (sweep.runs.cells[0][0].key() != run.cell.key()) continue;
    const auto sample = [&](const Bound& bound) {
      sample_point(bound, sweep.axis, {&run}, {&run});
    };
    std::ranges::for_each(sweep.bounds, sample);
    for (const Control& control : sweep.controls) {
      if (!control.runs) sample(control.bound);
    }
    for (const Lemma& lemma : claim.lemmas) check_lemma(lemma, {&run});
  }
}

std::vector<const CellResult*> finished_runs(const std::vector<Cell>& seeds,
                                             const CellResults& results) {
  std::vector<const CellResult*> runs;
  for (const Cell& cell : seeds) {
    const auto found = results.find(cell.key());
    if (found == results.end() || !found->second.has_counts()) return {};
    runs.push_back(&found->second);
  }
  return runs;
}

}  // namespace pram::lab
