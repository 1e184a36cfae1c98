// Graphs that are deep enough for shortcuts, which awkward_graph's rarely are.
#pragma once

#include <algorithm>
#include <numeric>

#include <fmt/core.h>

#include <pram/tests/support/graphs.hpp>

namespace pram::test {

// A path from the first vertex through the others in random order, with short arcs both ways, loops
// and now and then a gap. Odd seeds add heavy arcs that skip far, so that few hops reach everything
// and shortest paths are long all the same. Weights tie, are zero, and need up to 128 bits.
inline lab::Input deep_graph(std::uint64_t seed) {
  std::mt19937_64 bits(seed);
  const auto draw = [&](Index bound) { return static_cast<Index>(bits() % bound); };
  const Index n = 12 + draw(70);
  std::vector<Index> label(n);
  std::iota(label.begin(), label.end(), 1);
  for (Index i = 2; i < n; ++i) std::swap(label[i], label[1 + draw(i)]);
  const Index spread = std::vector<Index>{1, 2, 5, 100, 100'000}[draw(5)];
  const char* const unit = std::vector{"", "", "", "e-2", "e11", "e25"}[draw(6)];

  std::vector<std::string> arcs;
  const auto add = [&](Index u, Index v, Index weight) {
    arcs.push_back(fmt::format("a {} {} {}{}\n", label[u], label[std::clamp<Index>(v, 0, n - 1)],
                               weight, unit));
  };
  for (Index u = 0; u < n; ++u) {
    if (draw(4 * n) > 0) add(u, u + 1, draw(spread));
    if (draw(3) == 0) add(u, u + draw(9) - 5, draw(2 * spread));
    if (seed % 2 == 1 && draw(8) == 0) add(u, draw(n), n * spread);
  }
  return lab::read_text(
      std::accumulate(arcs.begin(), arcs.end(), fmt::format("p sp {} {}\n", n, arcs.size())),
      "deep.gr");
}

inline Int observed_most(const lab::Execution& run, const std::string& name) {
  const auto seen = std::ranges::find(run.report.observed, name, &Observed::name);
  REQUIRE(seen != run.report.observed.end());
  return seen->max;
}

}  // namespace pram::test
