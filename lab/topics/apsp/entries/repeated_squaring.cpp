#include <pram/algorithms/apsp/repeated_squaring.hpp>
#include <pram/lab/catalog/execute.hpp>
#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/topics/apsp/reference.hpp>
#include <pram/lab/topics/sssp/instances.hpp>

namespace pram::lab {
namespace {

// Walks have under 2n arcs, and must stay below a quarter of the word's range.
constexpr Width width{.headroom = 8, .on_threads = 32};

Execution run(const Job& job, const Engine& engine) {
  return execute_weighted<width>(job, engine, [&]<Machine M, class Word>(M& m, Word) -> Answer {
    const auto graph = load_graph<Weight<M, Word>>(m, *job.input.graph);
    const auto result = m.run([&] { return repeated_squaring(m, graph); });
    if (!result.negative_cycle.empty()) return NegativeCycleAnswer{unload(result.negative_cycle)};
    AllPairsAnswer answer{std::vector<Int128>(result.distances.size())};
    for (Index i = 0; i < result.distances.size(); ++i) {
      const auto distance = result.distances[i].read();
      answer.matrix[i] = distance.finite() ? distance.weight().word() : unreachable;
    }
    return answer;
  });
}

// Two matrices in the machine, and an answer of 16 bytes an entry from each engine.
double memory(const Job& job) {
  const auto n = static_cast<double>(job.input.n());
  return n * n * (weight_bits(job.input, width.headroom) == 128 ? 64 : 48);
}

const Registration entry({
    .name = "repeated-squaring",
    .summary = "min-plus powers of the weight matrix",
    .departures = "Stops at the first squaring that changes nothing. Bellman-Ford names a negative "
                  "cycle once the diagonal shows one.",
    .problem = all_pairs_problem,
    .model = Model::crew,
    .work = "O(n³ log n)",
    .depth = "O(log² n)",
    .run = run,
    .verify = verify_all_pairs,
    .memory = memory,
});

}  // namespace
}  // namespace pram::lab
