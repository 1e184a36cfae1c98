// The test of a bound: does cost ÷ bound grow? docs/claims.md explains and measures it.
#pragma once

#include <string>
#include <vector>

namespace pram::lab {

// A ratio may grow like x^0.05. That is half the gap of 0.1 that the test is to tell apart, and
// less than a missing factor log x shows below x = 2^28.
inline constexpr double trend_tolerance = 0.05;
inline constexpr std::size_t least_sizes = 5;

// A mean over the seeds, with Student's 95% interval.
struct Estimate {
  double value = 0;
  double low = 0;
  double high = 0;
};

// With one sample the interval is that sample.
Estimate estimate_mean(const std::vector<double>& samples);

// Positive values: y[i][s] was measured at x[i] with seed s, and x ascends.
struct Samples {
  std::vector<double> x;
  std::vector<std::vector<double>> y;
};

// Where the larger sizes begin: the upper half, and more to make four that span a factor of 8.
std::size_t first_large_size(const std::vector<double>& x);

// The exponent e in y ≈ c · x^e from x[first] on: least squares in log-log, one fit for each seed.
Estimate fit_exponent(const Samples& samples, std::size_t first);

enum class Finding { holds, exceeded, undecided };

struct Trend {
  Finding finding = Finding::undecided;
  Estimate exponent;
  std::string reason;  // when it does not hold
};

// For samples of cost ÷ bound, at two sizes or more.
Trend judge_trend(const Samples& ratios);

}  // namespace pram::lab
