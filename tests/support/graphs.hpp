// Small awkward graphs, and the catalog's algorithms on every engine.
#pragma once

#include <random>
#include <string>

#include <pram/lab/catalog/catalog.hpp>
#include <pram/lab/inputs/read.hpp>
#include <pram/lab/topics/sssp/answers.hpp>
#include <pram/tests/support/engines.hpp>

namespace pram::test {

struct GraphShape {
  Index most_vertices = 24;
  lab::Weights weights = lab::Weights::non_negative;
};

// Has ties, zero weights, loops, parallel arcs and unreachable parts, and n = 1 for seed 0. With
// negative weights, two seeds in three take them from a potential, and so have no negative cycle.
// One seed in eight has weights that need 64 bits, and one 128.
inline lab::Input awkward_graph(std::uint64_t seed, GraphShape shape = {}) {
  std::mt19937_64 bits(seed);
  const auto draw = [&](Index bound) { return static_cast<Index>(bits() % bound); };
  const Index n = seed == 0 ? 1 : 1 + draw(shape.most_vertices);
  const Index arcs = draw(n * (2 + draw(5)) + 1);
  const Index spread = seed % 4 == 1 ? 2 : seed % 4 == 2 ? 5 : 100;
  const bool negative = shape.weights == lab::Weights::any;
  const char* const unit = seed % 8 == 5 ? "e12" : seed % 8 == 6 ? "e25" : "";
  std::vector<Index> potential(n + 1);
  for (Index& height : potential) height = negative ? draw(20) : 0;

  std::string text = "p sp " + std::to_string(n) + ' ' + std::to_string(arcs) + '\n';
  for (Index i = 0; i < arcs; ++i) {
    const Index u = 1 + draw(n);
    const Index v = draw(3) == 0 ? u % n + 1 : 1 + draw(n);
    const Index slip = negative && seed % 3 == 0 && draw(8) == 0 ? spread : 0;
    const Index weight = draw(spread) + potential[u] - potential[v] - slip;
    text += "a " + std::to_string(u) + ' ' + std::to_string(v) + ' ' + std::to_string(weight) +
            unit + '\n';
  }
  return lab::read_text(text, "awkward.gr");
}

// Runs the job on the simulator, checked under its declared model in a shuffled order, and on
// threads. All must give one answer, which the reference must accept, and one cost.
inline lab::Execution check_everywhere(const lab::Algorithm& algorithm, const lab::Job& job) {
  CAPTURE(algorithm.name);
  lab::Execution counted = algorithm.run(job, SimulatorOptions{});
  CHECK_NOTHROW(algorithm.verify(job, counted.answer));
  const lab::Execution checked =
      algorithm.run(job, InspectorOptions{.model = job.model, .shuffle = 11});
  CHECK((checked.answer == counted.answer));
  CHECK(checked.report.cost == counted.report.cost);
  for (const ThreadsOptions& options : thread_settings()) {
    CHECK((algorithm.run(job, options).answer == counted.answer));
  }
  return counted;
}

// Every loop starts threads under ThreadSanitizer, so it gets fewer cases.
inline std::uint64_t seeds(std::uint64_t wanted) {
  return plain_threads_only ? 8 : wanted;
}

}  // namespace pram::test
