#include <pram/lab/catalog/execute.hpp>
#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/topics/apsp/instances.hpp>
#include <pram/lab/topics/apsp/jobs.hpp>
#include <pram/lab/topics/apsp/reference.hpp>

namespace pram::lab {
namespace {

Execution run_shortest_negative_cycle(const Job& job, const Engine& engine) {
  return execute_weighted(job, engine, [&]<Machine M, class Word>(M& m, Word) -> Answer {
    const auto graph = load_graph<Weight<M, Word>>(m, *job.input.graph);
    const auto cycle = m.run([&] { return shortest_negative_cycle(m, graph); });
    if (cycle.vertices.empty()) return CycleAnswer{};
    return CycleAnswer{unload(cycle.vertices), cycle.weight.word()};
  });
}

// Two matrices of lengths, and the predecessors and paths of one level.
double memory_of_hub_search(const Job& job) {
  const auto n = static_cast<double>(job.input.n());
  return n * n * 112;
}

const Registration shortest_negative_cycle_entry({
    .name = "shortest-negative-cycle",
    .summary = "the negative cycle with the fewest arcs, through hub sets",
    .source = hubs_paper + ", Theorems 2 and 17",
    .departures = "The parallel form of Theorem 17, whose hitting set costs a logarithm more than "
                  "the greedy one of Theorem 2. Hub sets are as in hub-apsp, and double until they "
                  "run out. A negative loop is a cycle of one arc.",
    .problem = cycles_problem,
    .model = Model::crcw_common,
    .work = "O(n (n + m) log² n + n² log³ n)",
    .depth = "Õ(k) for a cycle of k arcs, at most Õ(n)",
    .run = run_shortest_negative_cycle,
    .verify = verify_shortest_negative_cycle,
    .memory = memory_of_hub_search,
    .draw = draw_cycle,
});

}  // namespace
}  // namespace pram::lab
