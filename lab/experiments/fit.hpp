// Exponents fitted to measurements, with their uncertainty.
#pragma once

#include <vector>

namespace pram::lab {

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

  // The sizes x[begin], ..., x[end - 1].
  Samples between(std::size_t begin, std::size_t end) const;
  Samples last(std::size_t sizes) const { return between(x.size() - sizes, x.size()); }
  // The upper half, and more to make four that span a factor of 8.
  Samples larger_sizes() const;
};

// The e in y ≈ c · x^e: least squares in log-log, one fit for each seed.
Estimate fit_exponent(const Samples& samples);

// Twice the standard error that the fit has from steps and curves which all seeds share.
double roughness(const Samples& samples);

// The exponent that one factor log x seems to have over these sizes.
double exponent_of_log(const Samples& samples);

// The e in y ≈ c · x^e · (log x)^k for any k, from the slopes of the two halves of the sizes.
Estimate power_beyond_logs(const Samples& samples);

// How fast the exponent rises over three sizes, per unit of ln x.
Estimate bend_of(const Samples& three_sizes);

}  // namespace pram::lab
