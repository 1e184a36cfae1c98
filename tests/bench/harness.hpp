// Measuring two things side by side, and printing a row of the table.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include <pram/lab/catalog/catalog.hpp>
#include <pram/sim/detail/stopwatch.hpp>

namespace pram::bench {

// Does the job once and returns its seconds.
using Trial = std::function<double()>;

template <Block Body>
double timed(const Body& body) {
  const detail::Stopwatch stopwatch;
  body();
  return stopwatch.seconds();
}

struct Target {
  enum class Kind { none, at_most, at_least };
  Kind kind = Kind::none;
  double value = 0;
};

inline Target at_most(double value) {
  return {Target::Kind::at_most, value};
}
inline Target at_least(double value) {
  return {Target::Kind::at_least, value};
}

void print_row(std::string_view measure, std::string_view ours, std::string_view baseline,
               double figure, Target target);

// Runs the two in turn, after one warm-up each, and prints the ratio of their median times.
void compare(std::string_view measure, const Trial& ours, const Trial& baseline, Target target);

double median_of(const Trial& trial, int repetitions);

// How far the resident memory of a child process rises while it does the job, in bytes.
double peak_bytes(const std::function<void()>& job);

lab::Input generated(const std::string& recipe);

// A catalog algorithm as `pram run` runs it. The input must outlive the trial.
Trial catalog_trial(std::string_view algorithm, const lab::Input& input, const lab::Engine& engine);

// Stops the benchmark when a baseline did not compute what it is compared with.
void require_same(bool same, std::string_view what);

void bench_engines();
void bench_shapes();
void bench_primitives();
void bench_shortest_paths();
void bench_reading();
void bench_scale();

}  // namespace pram::bench
