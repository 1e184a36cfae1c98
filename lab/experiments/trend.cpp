#include <pram/lab/experiments/trend.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

namespace pram::lab {
namespace {

// Over the larger sizes, with an interval that covers both chance and roughness.
Estimate exponent_of(const Samples& all) {
  const Samples samples = all.larger_sizes();
  const Estimate fit = fit_exponent(samples);
  const double error = std::max(fit.high - fit.value, roughness(samples));
  return {fit.value, fit.value - error, fit.value + error};
}

// Where the exponent is heading over four sizes, if it bends upwards twice by more than `least`.
// A sum A·x^a + B·x^e has a slope s with s' = (s - a)(e - s), which decays at the rate
// (s - a) - (e - s).
std::optional<double> limit_of_exponent(const Samples& four_sizes, double least) {
  const Estimate first = bend_of(four_sizes.between(0, 3));
  const Estimate second = bend_of(four_sizes.last(3));
  if (first.low <= least || second.low <= least) return std::nullopt;
  const Samples middle = four_sizes.between(1, 3);
  const double bend = std::sqrt(first.value * second.value);
  const double decay = std::log(first.value / second.value) / std::log(middle.x[1] / middle.x[0]);
  return fit_exponent(middle).value + (std::sqrt(decay * decay + 4 * bend) - decay) / 2;
}

// The exponent that larger sizes would show, once a lower-order term has faded.
double final_exponent(const Samples& ratio, Along along) {
  const Samples earlier = ratio.last(5).between(0, 4);
  const auto before = limit_of_exponent(earlier, 1e-4);
  if (const auto limit = limit_of_exponent(ratio.last(4), 0.07)) {
    if (along == Along::size) return *limit;
    const double last = fit_exponent(ratio.last(2)).value;
    const double bend = bend_of(ratio.last(3)).value;
    const bool is_two_powers = before && std::abs(*before - *limit) < 0.1;
    // From far below, a steep bend puts the limit up to a tenth of the way too low.
    if (is_two_powers || bend > 1.2 * bend_of(earlier.last(3)).value) {
      return *limit + 0.1 * (*limit - last);
    }
    // At small values of a parameter, as in (t + 1)² / t, many terms count. So the rise is just
    // carried on for four more doublings, over which a lower-order term loses most of its share.
    return last + bend * std::log(16.0);
  }
  // Rounding makes slight bends too, but not ones on whose limit two sets of sizes agree. Along a
  // parameter, a slight bend in a level ratio is the end of its range.
  const auto after = limit_of_exponent(ratio.last(4), 1e-4);
  const bool may_hide_term = along == Along::size || fit_exponent(earlier).value < -trend_tolerance;
  if (may_hide_term && before && after && *after / 2 < *before && *before < 2 * *after) {
    return *after;
  }
  const double now = fit_exponent(ratio.last(3)).value;
  return now + std::max(0.0, now - fit_exponent(earlier.last(3)).value);
}

// The power beside logarithms in the last three runs of so many sizes.
std::array<Estimate, 3> powers_in_last_windows(const Samples& ratio, std::size_t sizes) {
  const Samples last = ratio.last(sizes + 2);
  return {power_beyond_logs(last.between(0, sizes)), power_beyond_logs(last.between(1, sizes + 1)),
          power_beyond_logs(last.last(sizes))};
}

// Room for a power that is still coming out from behind lower-order terms.
double drift_of(const std::array<Estimate, 3>& powers) {
  return 2 * std::max(0.0, powers[2].value - powers[0].value);
}

// Exact counts tell a logarithm from a power by three sizes. Noisy ones need a long sweep, and
// there the last sizes must not speak against it.
Estimate power_behind_logs(const Samples& ratio) {
  const auto near = powers_in_last_windows(ratio, 3);
  const Estimate exact{near[2].value, std::max({near[0].low, near[1].low, near[2].low}),
                       std::max({near[0].high, near[1].high, near[2].high}) + drift_of(near)};
  if (ratio.x.size() < 8 || exact.low > trend_tolerance || exact.high <= trend_tolerance) {
    return exact;
  }
  const Samples sweep = ratio.last(std::min(ratio.x.size(), long_sweep));
  const auto wide = powers_in_last_windows(sweep, sweep.x.size() - 2);
  Estimate whole = power_beyond_logs(sweep);
  whole.high = std::max(whole.high, wide[2].value) + drift_of(wide);
  return whole;
}

// Whether no logarithms explain how the ratio grows. Their slope falls as 1 / ln x, and a power's
// stays.
bool is_a_power(const Samples& all, const Evidence& evidence) {
  const Samples ratio = all.larger_sizes();
  const std::size_t half = ratio.x.size() / 2 + 1;
  const Estimate early = fit_exponent(ratio.between(0, half));
  const Estimate late = fit_exponent(ratio.last(half));
  const Estimate power = power_beyond_logs(ratio);
  const double least = fit_exponent(ratio).low;
  if (least / exponent_of_log(ratio) > (power.high > 0.25 ? 2.5 : 4)) return true;
  if (evidence.along == Along::parameter) {
    return std::min(early.low, late.low) > 0.45 && late.value > 0.95 * early.value;
  }
  // A constant plus a logarithm can look like a small steady power, which matters only under Õ. So
  // can the rounding of a small count.
  const bool is_steady = std::abs(late.value - early.value) < 0.15 * late.value;
  const bool is_exact =
      evidence.kind == BoundKind::plain && is_steady && evidence.least_cost >= 100;
  return std::min({least, late.low, power.low}) > (is_exact ? trend_tolerance : 0.3);
}

bool has_enough_sizes(const Samples& samples) {
  return samples.x.size() >= 5 && samples.x.back() >= 7.5 * samples.x.front() &&
         samples.y[0].size() >= 2;
}

Doubt cause_of_error(const Samples& all) {
  const Samples samples = all.larger_sizes();
  const Estimate fit = fit_exponent(samples);
  return 2 * (fit.high - fit.value) > roughness(samples) ? Doubt::noise : Doubt::steps;
}

}  // namespace

std::string_view name_of(Doubt doubt) {
  constexpr std::array names{
      "",           "unmeasured", "few-sizes", "grows",         "grows-by-logs",
      "soft-grows", "noise",      "steps",     "logs-in-bound", "still-rising"};
  return names[static_cast<std::size_t>(doubt)];
}

bool Trend::rises() const {
  return finding == Finding::exceeded || doubt == Doubt::grows || doubt == Doubt::grows_by_logs;
}

Trend judge_trend(const Evidence& evidence) {
  Trend trend{.exponent = exponent_of(evidence.ratio), .power = exponent_of(evidence.power)};
  const auto conclude = [&](Doubt doubt, double unseen) {
    trend.finding = doubt == Doubt::none ? Finding::holds : Finding::undecided;
    trend.doubt = doubt;
    trend.blind_spot = trend_tolerance + std::max(unseen, 0.0);
    trend.control = std::floor(100 * (trend_tolerance - trend.power.low) + 1 + 1e-6) / 100;
    return trend;
  };
  const double error = trend.exponent.high - trend.exponent.value;
  const bool soft_is_level = trend.power.high <= trend_tolerance;
  const double hidden_by_logs = soft_is_level ? 0 : evidence.logs_in_bound;
  if (!has_enough_sizes(evidence.ratio)) return conclude(Doubt::few_sizes, error + hidden_by_logs);

  if (fit_exponent(evidence.ratio.larger_sizes()).low > trend_tolerance) {
    conclude(soft_is_level ? Doubt::grows_by_logs : Doubt::grows, error + hidden_by_logs);
    const auto is_power = [&](const Samples& excess) { return is_a_power(excess, evidence); };
    if (!evidence.excesses.empty() && std::ranges::all_of(evidence.excesses, is_power)) {
      trend.finding = Finding::exceeded;
      trend.doubt = Doubt::none;
    }
    return trend;
  }

  const bool ratio_is_level = trend.exponent.high <= trend_tolerance;
  if (ratio_is_level && soft_is_level) {
    const double most = std::max(trend.power.high, final_exponent(evidence.power, evidence.along));
    // Room to spare makes up for what is uncertain.
    if (most <= trend_tolerance)
      return conclude(Doubt::none, most - std::max(trend.power.value, 0.0));
    return conclude(Doubt::still_rising, most - trend.power.value);
  }
  if (const Estimate power = power_behind_logs(evidence.power);
      ratio_is_level && hidden_by_logs > 0 && power.high <= trend_tolerance) {
    trend.power = {power.value, power.value, power.high};
    return conclude(Doubt::none, power.high - std::max(power.value, 0.0));
  }
  if (hidden_by_logs > trend_tolerance && trend.power.value > trend_tolerance) {
    return conclude(Doubt::logs_in_bound, error + hidden_by_logs);
  }
  if (fit_exponent(evidence.power.larger_sizes()).low > trend_tolerance) {
    return conclude(Doubt::soft_grows, trend.power.high - trend.exponent.value);
  }
  return conclude(cause_of_error(ratio_is_level ? evidence.power : evidence.ratio),
                  std::max(error, trend.power.high - trend.power.value) + hidden_by_logs);
}

bool outgrows_log(const Samples& turns) {
  if (turns.x.size() < 4) return false;
  const auto per_doubling = [&](std::size_t from, std::size_t to) {
    return (estimate_mean(turns.y[to]).value - estimate_mean(turns.y[from]).value) /
           std::log2(turns.x[to] / turns.x[from]);
  };
  // A power is steepest at the end. A loop that only sets in at some size levels off again.
  const std::size_t middle = turns.x.size() / 2;
  const std::size_t last = turns.x.size() - 1;
  const double late = std::min(per_doubling(middle, last), per_doubling(last - 1, last));
  return late > 1.5 * std::max(per_doubling(0, middle), 0.0) + 1.5;
}

}  // namespace pram::lab
