#include <pram/lab/experiments/explanation.hpp>

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <pram/lab/experiments/curves.hpp>

namespace pram::lab {
namespace {

std::string hundredths(double value) {
  const double rounded = std::round(value * 100) / 100;
  return fmt::format("{}{:.2f}", rounded < 0 ? "−" : "", std::abs(rounded));
}

constexpr const char* mark_loops =
    "if a loop of the program is logarithmic, write it with m.doubling or m.log_turns";

std::string larger_sizes(const BoundCheck& check) {
  return fmt::format("extend the sweep to {} = {} or more", check.sweep->axis,
                     power_text(4 * check.costs().x.back()));
}

Explanation explain_logs(const BoundCheck& check) {
  const std::string& axis = check.sweep->axis;
  const double hidden = check.evidence.logs_in_bound;
  const std::string reason = fmt::format(
      "the bound's logarithms amount to {} over these sizes, so they could hide a "
      "power; without them the ratio grows as {}",
      power_of(axis, hidden), power_of(axis, check.trend.power.value));
  const Estimate beyond = power_beyond_logs(check.evidence.power);
  if (beyond.low < trend_tolerance && beyond.high - beyond.value > trend_tolerance / 10) {
    const double excess = std::pow((beyond.high - beyond.value) / (trend_tolerance / 2), 2);
    const auto seeds = static_cast<double>(check.costs().y[0].size());
    return {reason,
            fmt::format("the counts are too noisy to tell a logarithm from a power: use "
                        "about {:.0f} seeds, or a wider sweep; or, {}, and test the bound under Õ",
                        seeds * std::max(excess, 2.0), mark_loops)};
  }
  const double logs = hidden / exponent_of_log(check.limits.larger_sizes());
  return {reason,
          fmt::format("{}, and test the bound without its logarithms under Õ; they shrink to {} "
                      "only near {} = 2^{:.0f}",
                      mark_loops, power_of(axis, trend_tolerance), axis,
                      logs / trend_tolerance / std::log(2))};
}

Explanation explain_rise(const BoundCheck& check) {
  const Samples last = check.soft_costs.last(4);
  const double before = fit_exponent(last.between(0, 2)).value;
  const double after = fit_exponent(last.last(2)).value;
  const std::string cost = check.cost_name(BoundKind::soft);
  if (after - before > 0.02) {
    return {fmt::format("the exponent of the {} is still rising, from {} to {} over the last four "
                        "sizes, and may pass the bound's",
                        cost, hundredths(before), hundredths(after)),
            larger_sizes(check)};
  }
  return {fmt::format(
              "the count of {} gains on the bound at the last sizes, as it would if a steeper term "
              "were still small",
              cost),
          larger_sizes(check)};
}

}  // namespace

std::string power_of(const std::string& axis, double exponent) {
  return axis + "^" + hundredths(exponent);
}

std::string growth_text(const Samples& samples, const std::string& axis) {
  const Estimate fit = fit_exponent(samples.larger_sizes());
  const double error = fit.high - fit.value;
  return power_of(axis, fit.value) + (error < 0.005 ? "" : " ± " + hundredths(error));
}

Int seeds_needed(const BoundCheck& check) {
  const auto seeds = static_cast<double>(check.costs().y[0].size());
  double factor = 1;
  for (const Estimate& exponent : {check.trend.exponent, check.trend.power}) {
    const double margin = std::max(std::abs(trend_tolerance - exponent.value), trend_tolerance / 2);
    factor = std::max(factor, (exponent.high - exponent.value) / margin);
  }
  return std::llround(seeds * std::max(factor * factor, 2.0));
}

Explanation explain(const BoundCheck& check) {
  const Trend& trend = check.trend;
  const std::string& axis = check.sweep->axis;
  const std::string grows = fmt::format("the ratio of the {} to the bound grows as {}",
                                        check.cost_name(), power_of(axis, trend.exponent.value));
  const Estimate& unsure = trend.exponent.high > trend_tolerance ? trend.exponent : trend.power;
  const std::string range = fmt::format("the ratio to the bound grows as anything from {} to {}",
                                        power_of(axis, unsure.low), power_of(axis, unsure.high));
  switch (trend.doubt) {
    case Doubt::none:
      if (trend.finding == Finding::holds) return {};
      return {grows + ", which logarithms do not explain",
              fmt::format("look at the phases in `pram report` for the part that grows, or weaken "
                          "the bound by {}",
                          power_of(axis, trend.power.value))};
    case Doubt::unmeasured:
      return {check.is_measured() ? "some runs are unfinished"
                                  : "it has a positive value at fewer than two sizes",
              check.is_measured() ? "run the rest" : "choose inputs on which the quantity occurs"};
    case Doubt::few_sizes:
      return {"the test needs five sizes that span a factor of 8", "widen the sweep"};
    case Doubt::grows:
      return {
          fmt::format("{}, which a logarithm{} could explain", grows,
                      check.evidence.excesses.size() > 1 ? " or the constants of the bound's terms"
                                                         : " or a slow approach to its constant"),
          fmt::format("{}; otherwise {}", mark_loops, larger_sizes(check))};
    case Doubt::grows_by_logs:
      return {grows + ", but only by logarithms: the soft count meets the bound",
              "state the bound with Õ, or give it the logarithms that it lacks"};
    case Doubt::soft_grows:
      return {fmt::format("the real count keeps to the bound so far, but the soft count, which is "
                          "never greater, outgrows it by {}",
                          power_of(axis, trend.power.value)),
              larger_sizes(check)};
    case Doubt::noise:
      return {range + ", as the seeds differ",
              fmt::format("use about {} seeds, or a wider sweep", seeds_needed(check))};
    case Doubt::steps:
      return {range + ", as the cost moves in steps",
              "choose sizes at which no parameter is rounded, or " + larger_sizes(check)};
    case Doubt::logs_in_bound:
      return explain_logs(check);
    case Doubt::still_rising:
      return explain_rise(check);
  }
  return {};
}

std::string finding_text(const BoundCheck& check) {
  if (check.trend.finding == Finding::holds)
    return check.trend.is_loose() ? "holds, loose" : "holds";
  return check.trend.finding == Finding::exceeded ? "exceeded" : "undecided";
}

}  // namespace pram::lab
