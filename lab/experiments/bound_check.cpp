#include <pram/lab/experiments/bound_check.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <pram/lab/experiments/formula_shape.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

// The variables of each seed's run at one size.
struct SweepPoint {
  double x = 0;
  std::vector<Variables> seeds;
};

// Another algorithm is held to the claim's formula: the parameters are those of the claim's run,
// and the measurements its own.
SweepPoint point_of(const std::vector<const CellResult*>& runs,
                    const std::vector<const CellResult*>& claimed, const std::string& axis) {
  SweepPoint point;
  for (std::size_t seed = 0; seed < runs.size(); ++seed) {
    Variables& variables = point.seeds.emplace_back(inputs_of(*claimed[seed]));
    point.x += variables.at(axis) / static_cast<double>(runs.size());
    variables.merge(variables_of(*runs[seed]));
  }
  return point;
}

template <std::invocable<Variables> Value>
Samples sample(const std::vector<SweepPoint>& points, const Value& value) {
  Samples samples;
  for (const SweepPoint& point : points) {
    samples.x.push_back(point.x);
    std::ranges::transform(point.seeds, std::back_inserter(samples.y.emplace_back()), value);
  }
  return samples;
}

Samples divided(Samples samples, const Samples& divisors) {
  for (std::size_t i = 0; i < samples.y.size(); ++i) {
    std::ranges::transform(samples.y[i], divisors.y[i], samples.y[i].begin(), std::divides());
  }
  return samples;
}

bool is_positive(const Samples& samples) {
  return std::ranges::all_of(samples.y,
                             [](const auto& seeds) { return std::ranges::min(seeds) > 0; });
}

// A formula on soft counts, whose fixed names have their values at the last size. Nothing if it is
// not positive throughout, as a part of a bound need not be.
std::optional<Samples> sample_soft(const std::string& text,
                                   const std::vector<SweepPoint>& points) try {
  const Formula part(text, "");
  Variables fixed;
  for (const auto& [name, value] : softened(points.back().seeds[0])) {
    fixed[std::string(fixed_prefix) + name] = value;
  }
  const Samples samples = sample(points, [&](const Variables& run) {
    Variables variables = softened(run);
    variables.insert(fixed.begin(), fixed.end());
    return part(variables);
  });
  return is_positive(samples) ? std::optional(samples) : std::nullopt;
} catch (const BadInput&) {
  return std::nullopt;
}

// Of the check's costs against a formula that has the values `limits`.
Evidence evidence_of(const BoundCheck& check, const std::vector<SweepPoint>& points,
                     const std::string& text, const Samples& limits) {
  const auto size = [](const SweepPoint& at) { return at.seeds[0].at("n") + at.seeds[0].at("m"); };
  const bool input_grows = size(points.back()) > 2 * size(points.front());
  const Samples bare = sample_soft(with_fixed_logs(text), points).value_or(limits);
  Evidence evidence{.kind = check.bound->kind,
                    .along = input_grows ? Along::size : Along::parameter,
                    .ratio = divided(check.costs(), limits),
                    .power = divided(check.soft_costs, bare)};
  evidence.least_cost = estimate_mean(check.soft_costs.larger_sizes().y[0]).value;
  const Estimate logs = fit_exponent(divided(limits, bare).larger_sizes());
  evidence.logs_in_bound = std::max(logs.value, 0.0);
  std::vector<std::string> terms = terms_of(text);
  if (terms.size() > 1) terms.push_back(text);
  for (const std::string& term : terms) {
    const auto values = sample_soft(term, points);
    if (values) evidence.excesses.push_back(divided(check.soft_costs, *values));
  }
  return evidence;
}

// A cost within O(a) is within O(a + b), though its ratio to a + b may creep up while b fades.
std::optional<Trend> trend_of_sufficient_term(const BoundCheck& check,
                                              const std::vector<SweepPoint>& points) {
  const std::string& text = check.bound->formula.text();
  const bool terms_are_smaller =
      text.find('-') == std::string::npos && text.find("min") == std::string::npos;
  const Doubt doubt = check.trend.doubt;
  const bool looks_level =
      doubt == Doubt::steps || doubt == Doubt::noise || doubt == Doubt::still_rising;
  if (!terms_are_smaller || !looks_level) return std::nullopt;
  for (const std::string& term : terms_of(text)) {
    const auto values = sample_soft(term, points);
    // Not so for a part of a sum that divides.
    if (!values || values->y.back()[0] > check.limits.y.back()[0]) continue;
    const Trend trend = judge_trend(evidence_of(check, points, term, *values));
    if (trend.finding == Finding::holds) return trend;
  }
  return std::nullopt;
}

}  // namespace

std::string BoundCheck::statement() const {
  return fmt::format(
      "{}{}{} = {}({})", notation_of(bound->quantity.text()), algorithm.empty() ? "" : " of ",
      algorithm, bound->kind == BoundKind::soft ? "Õ" : "O", notation_of(bound->formula.text()));
}

std::string BoundCheck::cost_name(BoundKind kind) const {
  const bool is_soft = kind == BoundKind::soft && soft_costs.y != real_costs.y;
  return (is_soft ? "soft " : "") + notation_of(bound->quantity.text());
}

BoundCheck check_bound(const Bound& bound, const Runs& runs, const ClaimSweep& sweep,
                       const CellResults& results) {
  BoundCheck check{&bound, &sweep, &runs == &sweep.runs ? "" : runs.label};
  const auto limit = [&](const Variables& run) {
    return bound.formula(bound.kind == BoundKind::soft ? softened(run) : run);
  };
  std::vector<SweepPoint> points;
  bool complete = true;
  for (std::size_t i = 0; i < runs.cells.size(); ++i) {
    const auto measured = finished_runs(runs.cells[i], results);
    const auto claimed = finished_runs(sweep.runs.cells[i], results);
    if (measured.empty() || claimed.empty()) {
      complete = false;
      continue;
    }
    const SweepPoint point = point_of(measured, claimed, sweep.axis);
    if (!is_positive(sample({point}, limit))) {
      bound.formula.fail("a bound must be positive, at " + measured[0]->cell.key());
    }
    // Zero has no logarithm, so only the sizes above it are used. A family may round two sizes to
    // one.
    if (!is_positive(sample({point}, bound.quantity))) {
      points.clear();
    } else if (points.empty() || point.x > points.back().x) {
      points.push_back(point);
    }
  }
  check.real_costs = sample(points, bound.quantity);
  check.soft_costs = check.real_costs;
  check.limits = sample(points, limit);
  if (!check.is_measured()) return check;
  check.soft_costs = sample_soft(bound.quantity.text(), points).value_or(check.real_costs);
  check.evidence = evidence_of(check, points, bound.formula.text(), check.limits);
  check.trend = judge_trend(check.evidence);
  if (const auto by_term = trend_of_sufficient_term(check, points)) {
    check.trend.finding = Finding::holds;
    check.trend.doubt = Doubt::none;
    check.trend.blind_spot = by_term->blind_spot;
  }
  if (!complete) {
    check.trend.finding = Finding::undecided;
    check.trend.doubt = Doubt::unmeasured;
  }
  return check;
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
