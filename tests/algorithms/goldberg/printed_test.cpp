// Section 4 as it is printed, in plain sequential code, for the places where it slips.
#include <algorithm>
#include <vector>

#include <doctest/doctest.h>

namespace {

constexpr int infinite = 1'000'000;

// The graphs are paths from vertex 0, on which arc i leads to vertex i + 1.
using Weights = std::vector<int>;

struct PrintedRun {
  std::vector<int> d;
  bool had_negative_arc = false;
};

// Algorithm 3 with exact fractions. The oracle is exact, except that in the first round it adds
// `error` to all positive distances.
PrintedRun printed_algorithm(const Weights& weights, int limit, int error = 0) {
  const int n = static_cast<int>(weights.size()) + 1;
  int top = 1;  // D
  while (top <= limit) top *= 2;
  struct Interval {
    double start;
    double size;
  };
  std::vector<Interval> interval(n, {0, 2.0 * top});
  PrintedRun run{std::vector<int>(n, infinite)};
  std::vector<int>& d = run.d;
  d[0] = 0;

  const auto refine = [&](int start, int size) {
    int estimate = infinite;
    const std::vector<int> before = d;
    for (int v = 1; v < n; ++v) {
      Interval& own = interval[v];
      if (before[v] != infinite || own.start >= start + size || own.start + own.size <= start) {
        estimate = infinite;
        continue;
      }
      estimate = weights[v - 1] + (before[v - 1] == infinite ? estimate : before[v - 1] - start);
      run.had_negative_arc |= estimate < 0;
      const double given = estimate + (start == 0 && estimate > 0 ? error : 0);
      if (given == 0) d[v] = start;
      if (own.start != start || own.size != size) continue;
      own.start += given < size / 2.0 ? 0 : given < 0.75 * size ? size / 4.0 : size / 2.0;
      own.size /= 2;
    }
  };
  for (int start = 0; start <= top; ++start) {
    for (int size = 2 * top; size >= 1; size /= 2) {
      if (2 * start % size == 0) refine(start, size);
    }
  }
  return run;
}

// Section 4.2, from which the source is exempt here.
bool printed_verification(const Weights& weights, const std::vector<int>& d) {
  for (std::size_t i = 0; i < weights.size(); ++i) {
    if (d[i + 1] != std::min(infinite, d[i] + weights[i])) return false;
  }
  return true;
}

TEST_CASE("the printed loop returns distances beyond L") {
  CHECK(printed_algorithm({1, 1, 1, 1, 1}, 2).d == std::vector{0, 1, 2, 3, 4, infinite});
}

TEST_CASE("the printed verification rejects a right answer") {
  CHECK(printed_verification({1, 1}, {0, 1, 2}));
  CHECK_FALSE(printed_verification({1, 1}, {0, 1, infinite}));  // right for L = 1
  CHECK_FALSE(printed_verification({1, 9}, printed_algorithm({1, 9}, 1).d));
}

TEST_CASE("after a failure the printed graph has a negative arc") {
  CHECK_FALSE(printed_algorithm({1}, 3).had_negative_arc);
  CHECK(printed_algorithm({1}, 3, 9).had_negative_arc);
}

}  // namespace
