// Running one test program on every engine.
#pragma once

#include <algorithm>

#include <doctest/doctest.h>

#include <pram/sim/engines.hpp>

namespace pram::test {

// ThreadSanitizer cannot follow oneTBB's synchronisation, so under it only plain threads are used.
#if defined(__SANITIZE_THREAD__)
inline constexpr bool plain_threads_only = true;
#else
inline constexpr bool plain_threads_only = false;
#endif

inline std::vector<ThreadsOptions> thread_settings(std::uint64_t seed = 1) {
  if (plain_threads_only) return {{seed, 2, Scheduler::plain}};
  return {{seed, 1, Scheduler::adaptive},
          {seed, 2, Scheduler::adaptive},
          {seed, 2, Scheduler::finest},
          {seed, 8, Scheduler::finest}};
}

// Calls program(m) on the simulator, checked under `model` in order and shuffled, and on threads.
// The three simulations must report the same cost.
template <class Program>
void on_every_engine(Model model, const Program& program, std::uint64_t seed = 1) {
  Simulator counting({.seed = seed});
  program(counting);
  for (const std::optional<std::uint64_t> shuffle : {std::optional<std::uint64_t>(), {seed + 7}}) {
    Inspector checking({.seed = seed, .model = model, .shuffle = shuffle});
    program(checking);
    CHECK(checking.report().cost == counting.report().cost);
    CHECK(checking.report().observed == counting.report().observed);
  }
  for (const ThreadsOptions& options : thread_settings(seed)) {
    Threads threads(options);
    program(threads);
  }
}

// Runs program(m, a) with a = 0, 1, ..., n - 1 on the Simulator, and on the Inspector in a shuffled
// order, which must agree.
template <class Program>
Report report_of(Index n, const Program& program) {
  const auto run = [&](auto& m) {
    auto a = load(m, "a", n, [](Index i) { return i; });
    m.run([&] { program(m, a); });
    return m.report();
  };
  Simulator counting;
  Inspector checking({.model = Model::crcw_combining, .shuffle = 5});
  Report report = run(counting);
  CHECK(run(checking).cost == report.cost);
  CHECK(checking.report().log_loops == report.log_loops);
  for (const PhaseCost& phase : checking.report().phases) {
    CHECK(std::count(report.phases.begin(), report.phases.end(), phase) == 1);
  }
  return report;
}

// The message of the CheckFailed that the body throws, or "" if it throws none.
template <Block Body>
std::string failure_of(const Body& body) {
  try {
    body();
  } catch (const CheckFailed& failure) {
    return failure.what();
  }
  return "";
}

inline bool mentions(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

}  // namespace pram::test
