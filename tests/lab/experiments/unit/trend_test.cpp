#include <pram/lab/experiments/trend.hpp>

#include <cmath>

#include <doctest/doctest.h>
#include <fmt/core.h>

#include <pram/lab/inputs/draft.hpp>

namespace pram::lab {
namespace {

// Ratios x^gap at x = 2^5, ..., 2^12 for five seeds, each within `noise` of that.
Samples noisy_ratios(double gap, double noise, InputRandom& random) {
  Samples samples;
  for (int power = 5; power <= 12; ++power) {
    samples.x.push_back(std::exp2(power));
    samples.y.emplace_back();
    for (int seed = 0; seed < 5; ++seed) {
      const double error = noise * static_cast<double>(random.between(-1000, 1000)) / 1000;
      samples.y.back().push_back(std::exp2(power * gap) * (1 + error));
    }
  }
  return samples;
}

TEST_CASE("the interval is Student's") {
  // The mean is 3, the standard error √0.5, and t(4 degrees, 0.975) = 2.7764.
  const Estimate mean = estimate_mean({1, 2, 3, 4, 5});
  CHECK(mean.value == 3);
  CHECK(mean.high == doctest::Approx(3 + 2.776445 * std::sqrt(0.5)));
  CHECK(mean.low == doctest::Approx(3 - 2.776445 * std::sqrt(0.5)));
}

TEST_CASE("error rates under noise") {
  constexpr int trials = 2000;
  InputRandom random(1);
  for (const double noise : {0.02, 0.05, 0.1, 0.2, 0.5}) {
    int covered = 0;
    int true_holds = 0;
    int true_exceeded = 0;
    int false_holds = 0;
    int false_exceeded = 0;
    for (int trial = 0; trial < trials; ++trial) {
      const Trend level = judge_trend(noisy_ratios(0, noise, random));
      const Trend rising = judge_trend(noisy_ratios(0.1, noise, random));
      covered += level.exponent.low <= 0 && level.exponent.high >= 0 ? 1 : 0;
      true_holds += level.finding == Finding::holds ? 1 : 0;
      true_exceeded += level.finding == Finding::exceeded ? 1 : 0;
      false_holds += rising.finding == Finding::holds ? 1 : 0;
      false_exceeded += rising.finding == Finding::exceeded ? 1 : 0;
    }
    MESSAGE(fmt::format(
        "noise {}, of {}: a true bound holds {}, exceeded {}; false by 0.1 holds {}, exceeded {}",
        noise, trials, true_holds, true_exceeded, false_holds, false_exceeded));
    CHECK(covered > 0.93 * trials);
    CHECK(covered < 0.97 * trials);
    CHECK(true_exceeded < 0.025 * trials);
    CHECK(false_holds < 0.025 * trials);
    if (noise <= 0.05) CHECK(false_holds + true_exceeded == 0);
  }
}

TEST_CASE("too few or too close sizes decide nothing") {
  const auto level = [](const std::vector<double>& x) {
    return judge_trend({x, std::vector(x.size(), std::vector{1.0, 1.0})}).finding;
  };
  CHECK(level({1, 2, 4, 8, 16}) == Finding::holds);
  CHECK(level({2, 4, 8, 16}) == Finding::undecided);
  CHECK(level({100, 101, 102, 103, 104}) == Finding::undecided);
}

TEST_CASE("a bend of the size of rounding is no growth") {
  Samples ratios{{8192, 16384, 32768, 65536, 131072}};
  for (const double y : {3.13598633, 3.12695313, 3.11795044, 3.10917664, 3.10308075}) {
    ratios.y.push_back({y, y});
  }
  CHECK(judge_trend(ratios).finding == Finding::holds);
}

TEST_CASE("a ratio that has stopped growing is not exceeded") {
  const Samples ratios{{1, 2, 4, 8, 16}, {{1, 1}, {1, 1}, {2, 2}, {2, 2}, {2, 2}}};
  CHECK(judge_trend(ratios).finding == Finding::undecided);
}

}  // namespace
}  // namespace pram::lab
