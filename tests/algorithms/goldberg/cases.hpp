// Seeded inputs for goldberg and its searches, and a look at what a run observed.
#pragma once

#include <algorithm>
#include <numeric>

#include <fmt/core.h>

#include <pram/lab/inputs/generators.hpp>
#include <pram/tests/support/graphs.hpp>

namespace pram::test {

// Its count is 0 if nothing was observed under that name.
inline Observed observed(const Report& report, const std::string& name) {
  const auto found = std::ranges::find(report.observed, name, &Observed::name);
  return found == report.observed.end() ? Observed{} : *found;
}

struct Ladder {
  Index most_vertices = 24;
  std::vector<Int> forward;  // the weights to choose from
  Index back_arcs = 0;       // at most
};

// A path through shuffled vertices, now and then broken, with short arcs that skip ahead. An arc
// back closes a cycle that weighs about 0 along the path. The path starts at or before vertex 1.
inline lab::Input ladder_graph(std::uint64_t seed, const Ladder& shape) {
  std::mt19937_64 bits(seed);
  const auto draw = [&](Index bound) { return static_cast<Index>(bits() % bound); };
  const auto weight = [&] { return shape.forward[draw(std::ssize(shape.forward))]; };
  const Index n = 1 + draw(shape.most_vertices);
  std::vector<Index> name(n);
  std::iota(name.begin(), name.end(), 1);
  for (Index i = 2; i < n; ++i) std::swap(name[i], name[1 + draw(i)]);
  std::swap(name[0], name[draw(1 + n / 8)]);

  std::string arcs;
  const auto add = [&](Index u, Index v, Int w) {
    arcs += fmt::format("a {} {} {}\n", name[u], name[v], w);
  };
  std::vector<Int> along(n);
  for (Index v = 1; v < n; ++v) {
    along[v] = along[v - 1] + weight();
    if (draw(40) > 0) add(v - 1, v, along[v] - along[v - 1]);
    if (draw(3) == 0)
      add(draw(4) == 0 ? draw(v) : v - 1 - draw(std::min<Index>(v, 4)), v, weight());
  }
  for (Index i = draw(shape.back_arcs + 1); i > 0; --i) {
    const Index u = draw(n);
    const Index v = u - draw(std::min<Index>(u + 1, 8));
    add(u, v, std::max<Int>(0, along[v] - along[u] + draw(4) - 1));
  }
  return lab::read_text(fmt::format("p sp {} {}\n{}", n, std::ranges::count(arcs, '\n'), arcs),
                        "ladder.gr");
}

inline lab::Input generated(const std::string& recipe) {
  return lab::generate(lab::parse_recipe(recipe), 1);
}

inline std::string subroutines(std::uint64_t seed) {
  return seed % 2 == 0 ? "subroutines=plain" : "subroutines=shortcut";
}

// The simulator's run, whose answer the reference accepts and the threads share.
inline lab::Execution on_both_engines(const lab::Algorithm& algorithm, const lab::Job& job,
                                      std::uint64_t seed) {
  if (seed % 101 == 0) check_everywhere(algorithm, job);
  lab::Execution run = algorithm.run(job, SimulatorOptions{.seed = seed});
  REQUIRE_NOTHROW(algorithm.verify(job, run.answer));
  REQUIRE(
      (algorithm.run(job, thread_settings(seed)[plain_threads_only ? 0 : 1]).answer == run.answer));
  return run;
}

}  // namespace pram::test
