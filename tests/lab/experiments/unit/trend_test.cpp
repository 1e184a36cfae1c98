#include <pram/lab/experiments/trend.hpp>

#include <cmath>

#include <doctest/doctest.h>
#include <fmt/core.h>

#include <pram/lab/inputs/draft.hpp>

namespace pram::lab {
namespace {

Trend judge_ratios(const Samples& ratios) {
  return judge_trend({.ratio = ratios, .power = ratios, .excesses = {ratios}, .least_cost = 1000});
}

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
      const Trend level = judge_ratios(noisy_ratios(0, noise, random));
      const Trend rising = judge_ratios(noisy_ratios(0.1, noise, random));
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
    CHECK(true_exceeded < 0.025 * trials);
    CHECK(false_holds < 0.025 * trials);
    if (noise <= 0.05) CHECK(false_holds + true_exceeded == 0);
  }
}

TEST_CASE("too few or too close sizes decide nothing") {
  const auto level = [](const std::vector<double>& x) {
    return judge_ratios({x, std::vector(x.size(), std::vector{1.0, 1.0})}).finding;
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
  CHECK(judge_ratios(ratios).finding == Finding::holds);
}

TEST_CASE("the test's own control is rejected, and a weaker one is not") {
  InputRandom random(2);
  for (const double gap : {-1.0, -0.3, 0.0}) {
    const Samples ratios = noisy_ratios(gap, 0.02, random);
    const Trend trend = judge_ratios(ratios);
    const auto with_bound_divided_by = [&](double power) {
      Samples raised = ratios;
      for (std::size_t i = 0; i < raised.x.size(); ++i) {
        for (double& y : raised.y[i]) y *= std::pow(raised.x[i], power);
      }
      return judge_ratios(raised);
    };
    CHECK(trend.finding == Finding::holds);
    CHECK(trend.is_loose() == (gap < 0));
    CHECK(trend.blind_spot < 0.1);
    CHECK(with_bound_divided_by(trend.control).rises());
    CHECK_FALSE(with_bound_divided_by(trend.control - 0.02).rises());
  }
}

TEST_CASE("turns that grow like a power outgrow a logarithm") {
  const auto outgrows = [](const std::vector<double>& turns) {
    Samples samples{{1, 2, 4, 8, 16}};
    for (const double count : turns) samples.y.push_back({count});
    return outgrows_log(samples);
  };
  CHECK(outgrows({1, 2, 4, 8, 16}));
  CHECK_FALSE(outgrows({0, 1, 2, 3, 4}));
  CHECK_FALSE(outgrows({3, 8, 12, 17, 23}));
  CHECK_FALSE(outgrows({0, 0, 0, 1, 2}));
  CHECK_FALSE(outgrows({2, 2, 2, 5, 6}));
}

TEST_CASE("along a parameter, a fixed cost hides no steeper term") {
  for (const double power : {0.5, 1.0, 2.0}) {
    for (const double fixed : {1.0, 10.0, 30.0}) {
      Samples ratios{{2, 4, 8, 16, 32}};
      for (const double t : ratios.x) {
        ratios.y.emplace_back(
            2, (std::pow(fixed, power) + std::pow(t, power)) / std::pow(t, power - 0.15));
      }
      CAPTURE(power);
      CAPTURE(fixed);
      const Evidence evidence{.along = Along::parameter, .ratio = ratios, .power = ratios};
      CHECK(judge_trend(evidence).finding != Finding::holds);
    }
  }
}

TEST_CASE("small counts that climb to their constant show no power") {
  // Goldberg's rounds on a path, about 2 √n - log n, against √n.
  Samples ratios;
  for (const auto& [n, rounds] : {std::pair{16, 5}, {32, 8}, {64, 12}, {128, 18}, {256, 27}}) {
    ratios.x.push_back(n);
    ratios.y.emplace_back(2, rounds / std::sqrt(n));
  }
  const Evidence evidence{.ratio = ratios, .power = ratios, .excesses = {ratios}, .least_cost = 8};
  CHECK(judge_trend(evidence).finding == Finding::undecided);
}

TEST_CASE("a ratio that has stopped growing is not exceeded") {
  const Samples ratios{{1, 2, 4, 8, 16}, {{1, 1}, {1, 1}, {2, 2}, {2, 2}, {2, 2}}};
  CHECK(judge_ratios(ratios).finding == Finding::undecided);
}

}  // namespace
}  // namespace pram::lab
