#include <pram/lab/experiments/trend.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

#include <fmt/core.h>
#include <boost/math/distributions/students_t.hpp>

namespace pram::lab {
namespace {

double mean_of(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

// Each seed's least-squares slope over the sizes [first, end).
std::vector<double> slopes(const Samples& samples, std::size_t first, std::size_t end) {
  std::vector<double> logs;
  for (std::size_t i = first; i < end; ++i) logs.push_back(std::log(samples.x[i]));
  const double centre = mean_of(logs);
  double spread = 0;
  for (const double log : logs) spread += (log - centre) * (log - centre);
  std::vector<double> result(samples.y[first].size());
  for (std::size_t seed = 0; seed < result.size(); ++seed) {
    for (std::size_t i = first; i < end; ++i) {
      result[seed] += (logs[i - first] - centre) * std::log(samples.y[i][seed]) / spread;
    }
  }
  return result;
}

// How fast the slope rises at x[i], per unit of ln x.
Estimate bend_at(const Samples& samples, std::size_t i) {
  const std::vector<double> before = slopes(samples, i - 1, i + 1);
  std::vector<double> bends = slopes(samples, i, i + 2);
  const double step = std::log(samples.x[i + 1] / samples.x[i - 1]) / 2;
  for (std::size_t seed = 0; seed < bends.size(); ++seed) {
    bends[seed] = (bends[seed] - before[seed]) / step;
  }
  return estimate_mean(bends);
}

// Where the slope is heading, seen from the sizes i - 1, ..., i + 2, if it clearly rises there.
// Let s be the slope as a function of L = ln x, and let s' decay at the rate λ = -s''/s'.
std::optional<double> limit_of_slope(const Samples& samples, std::size_t i) {
  // Smaller bends come from rounding, such as that of n / block(n).
  constexpr double rounding = 1e-4;
  const Estimate left = bend_at(samples, i);
  const Estimate right = bend_at(samples, i + 1);
  if (left.low <= rounding || right.low <= rounding) return std::nullopt;
  const double slope = mean_of(slopes(samples, i, i + 2));
  const double bend = std::sqrt(left.value * right.value);
  const double decay =
      std::log(left.value / right.value) / std::log(samples.x[i + 1] / samples.x[i]);
  const double log_x = std::log(samples.x[i] * samples.x[i + 1]) / 2;
  // x^e / L^k has s = e - k/L, so λL = 2 and e = s + s'L. Rounding can halve or double λ.
  if (decay * log_x > 1 && decay * log_x < 4) return slope + bend * log_x;
  // A·x^a + B·x^e has s' = (s - a)(e - s) and λ = (s - a) - (e - s).
  return slope + (std::sqrt(decay * decay + 4 * bend) - decay) / 2;
}

// The exponent of a term that outgrows the bound but is still small. The bend must sharpen twice,
// or two overlapping sets of sizes must agree on it: the steps that rounding leaves in a cost
// rarely do either.
std::optional<double> hidden_growth(const Samples& ratios) {
  const std::size_t i = ratios.x.size() - 4;
  const auto earlier = limit_of_slope(ratios, i);
  const auto later = limit_of_slope(ratios, i + 1);
  if (!earlier || !later || *later <= trend_tolerance) return std::nullopt;
  const double middle = bend_at(ratios, i + 1).value;
  const bool sharpens = bend_at(ratios, i).value < middle && middle < bend_at(ratios, i + 2).value;
  const bool agree = *earlier > std::max(trend_tolerance, *later / 2) && *earlier < 2 * *later;
  return sharpens || agree ? later : std::nullopt;
}

}  // namespace

Estimate estimate_mean(const std::vector<double>& samples) {
  const double mean = mean_of(samples);
  if (samples.size() < 2) return {mean, mean, mean};
  const auto count = static_cast<double>(samples.size());
  double squares = 0;
  for (const double sample : samples) squares += (sample - mean) * (sample - mean);
  const double t = quantile(boost::math::students_t(count - 1), 0.975);
  const double half = t * std::sqrt(squares / (count - 1) / count);
  return {mean, mean - half, mean + half};
}

std::size_t first_large_size(const std::vector<double>& x) {
  std::size_t first = x.size() / 2;
  while (first > 0 && (x.size() - first < 4 || x.back() < 7.5 * x[first])) --first;
  return first;
}

Estimate fit_exponent(const Samples& samples, std::size_t first) {
  return estimate_mean(slopes(samples, first, samples.x.size()));
}

Trend judge_trend(const Samples& ratios) {
  const std::size_t sizes = ratios.x.size();
  const Estimate exponent = fit_exponent(ratios, first_large_size(ratios.x));
  const auto undecided = [&](std::string reason) {
    return Trend{Finding::undecided, exponent, std::move(reason)};
  };
  if (sizes < least_sizes || ratios.x.back() < 7.5 * ratios.x.front() || ratios.y[0].size() < 2) {
    return undecided("the test needs two seeds, and five sizes that span a factor of 8");
  }
  if (exponent.low > trend_tolerance) {
    if (fit_exponent(ratios, sizes - 3).value <= trend_tolerance) {
      return undecided("the ratio grows, but levels off at the last three sizes");
    }
    return {Finding::exceeded, exponent,
            fmt::format("the ratio grows with exponent {:.2f} [{:.2f}, {:.2f}]", exponent.value,
                        exponent.low, exponent.high)};
  }
  if (exponent.high > trend_tolerance) {
    return undecided(fmt::format("the ratio's exponent lies in [{:.3f}, {:.3f}], around {}",
                                 exponent.low, exponent.high, trend_tolerance));
  }
  if (const auto limit = hidden_growth(ratios)) {
    return undecided(fmt::format("the ratio bends upwards, towards an exponent of {:.2f}", *limit));
  }
  return {Finding::holds, exponent};
}

}  // namespace pram::lab
