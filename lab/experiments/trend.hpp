// The test of a bound: does cost ÷ bound grow by a power? docs/verdicts.md explains and measures
// it.
#pragma once

#include <string_view>

#include <pram/lab/experiments/fit.hpp>

namespace pram::lab {

// A ratio may grow like x^0.05, which is half the gap of 0.1 that the test is to tell apart.
inline constexpr double trend_tolerance = 0.05;

// Sizes beyond so many add little to telling a logarithm from a power.
inline constexpr std::size_t long_sweep = 11;

enum class BoundKind { plain, soft };
// What a sweep varies: the input's size, or a parameter whose range that size limits.
enum class Along { size, parameter };

// Ratios of a cost to a bound, all at the same two or more sizes.
struct Evidence {
  BoundKind kind = BoundKind::plain;
  Along along = Along::size;
  Samples ratio;  // as the claim states it
  Samples power;  // the soft cost over the bound with its logarithms held still
  // The soft cost over the bound, and over each of its terms, which may have constants of their
  // own.
  std::vector<Samples> excesses;
  double least_cost = 0;     // of the soft ones, at the larger sizes
  double logs_in_bound = 0;  // the power that they amount to
};

enum class Finding { holds, exceeded, undecided };

// Why a bound is undecided.
enum class Doubt {
  none,
  unmeasured,
  few_sizes,
  grows,          // by what logarithms, or the constants of a sum, could explain
  grows_by_logs,  // the real count does, and the soft one does not
  soft_grows,     // the reverse
  noise,
  steps,
  logs_in_bound,
  still_rising,
};

std::string_view name_of(Doubt doubt);

struct Trend {
  Finding finding = Finding::undecided;
  Doubt doubt = Doubt::unmeasured;
  Estimate exponent;  // of the ratio
  Estimate power;     // of the ratio without logarithms
  // The greatest power of x by which the bound could be false and still pass.
  double blind_spot = 0;
  // The test's own control: it rejects the bound divided by this power of x, and any greater.
  double control = 0;

  // Whether the ratio clearly grows, if only by a logarithm. That rejects a control.
  bool rises() const;
  bool is_loose() const {
    return finding == Finding::holds && exponent.high < -2 * trend_tolerance;
  }
};

Trend judge_trend(const Evidence& evidence);

// For the most turns of a logarithmic loop at each size: whether they outgrow a + b · log x.
bool outgrows_log(const Samples& turns);

}  // namespace pram::lab
