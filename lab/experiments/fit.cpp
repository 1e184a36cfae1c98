#include <pram/lab/experiments/fit.hpp>

#include <cmath>
#include <numeric>

#include <boost/math/distributions/students_t.hpp>

namespace pram::lab {
namespace {

double mean_of(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

// The logarithms of the values, less their mean.
std::vector<double> centred_logs(std::vector<double> values) {
  for (double& value : values) value = std::log(value);
  const double centre = mean_of(values);
  for (double& value : values) value -= centre;
  return values;
}

double dot(const std::vector<double>& a, const std::vector<double>& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

double slope(const std::vector<double>& x, const std::vector<double>& y) {
  const std::vector<double> logs = centred_logs(x);
  return dot(logs, centred_logs(y)) / dot(logs, logs);
}

// One for each seed.
std::vector<double> slopes(const Samples& samples) {
  std::vector<double> all;
  for (std::size_t seed = 0; seed < samples.y[0].size(); ++seed) {
    std::vector<double> y;
    y.reserve(samples.y.size());
    for (const std::vector<double>& seeds : samples.y) y.push_back(seeds[seed]);
    all.push_back(slope(samples.x, y));
  }
  return all;
}

// The interval of a · (slope of `first`) + b · (slope of `second`).
Estimate combined(double a, const Samples& first, double b, const Samples& second) {
  std::vector<double> sums = slopes(first);
  const std::vector<double> others = slopes(second);
  for (std::size_t seed = 0; seed < sums.size(); ++seed) {
    sums[seed] = a * sums[seed] + b * others[seed];
  }
  return estimate_mean(sums);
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

Samples Samples::between(std::size_t begin, std::size_t end) const {
  const auto part = [&](const auto& all) {
    return std::vector(all.data() + begin, all.data() + end);
  };
  return {part(x), part(y)};
}

Samples Samples::larger_sizes() const {
  std::size_t first = x.size() / 2;
  while (first > 0 && (x.size() - first < 4 || x.back() < 7.5 * x[first])) --first;
  return between(first, x.size());
}

Estimate fit_exponent(const Samples& samples) {
  return estimate_mean(slopes(samples));
}

double roughness(const Samples& samples) {
  if (samples.x.size() < 3) return 0;
  std::vector<double> means;
  means.reserve(samples.y.size());
  for (const std::vector<double>& seeds : samples.y) means.push_back(mean_of(seeds));
  const std::vector<double> x = centred_logs(samples.x);
  const std::vector<double> y = centred_logs(means);
  const double unexplained = std::max(dot(y, y) - dot(x, y) * dot(x, y) / dot(x, x), 0.0);
  return 2 * std::sqrt(unexplained / static_cast<double>(x.size() - 2) / dot(x, x));
}

double exponent_of_log(const Samples& samples) {
  std::vector<double> logs = samples.x;
  for (double& x : logs) x = std::log(1 + x);  // positive at x = 1 too
  return slope(samples.x, logs);
}

Estimate power_beyond_logs(const Samples& samples) {
  const std::size_t half = samples.x.size() / 2 + 1;
  const Samples early = samples.between(0, half);
  const Samples late = samples.last(half);
  // Each half has the slope e + k · exponent_of_log; this takes k out.
  const double before = exponent_of_log(early);
  const double after = exponent_of_log(late);
  return combined(-after / (before - after), early, before / (before - after), late);
}

Estimate bend_of(const Samples& three_sizes) {
  const double step = std::log(three_sizes.x[2] / three_sizes.x[0]) / 2;
  return combined(-1 / step, three_sizes.between(0, 2), 1 / step, three_sizes.last(2));
}

}  // namespace pram::lab
