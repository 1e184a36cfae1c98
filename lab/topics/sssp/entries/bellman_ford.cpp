#include <pram/algorithms/sssp/bellman_ford.hpp>
#include <pram/lab/topics/sssp/instances.hpp>
#include <pram/lab/topics/sssp/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  return run_single_source<Width{.on_threads = 64}>(
      job, engine, [&](auto& m, const auto& graph) { return bellman_ford(m, graph, job.source); });
}

const Registration entry({
    .name = "bellman-ford",
    .summary = "all arcs relaxed in each round; reports a negative cycle that the source reaches",
    .source = "Bellman, \"On a Routing Problem\"",
    .departures =
        "Stops at the first round that improves nothing, or once the parents form a cycle.",
    .problem = Problem::single_source,
    .model = Model::crew,
    .work = "O(n (n + m))",
    .depth = "O(n log n)",
    .weights = Weights::any,
    .run = run,
    .verify = verify_single_source,
    .story = "Shortest paths by rounds. In each, all vertices at once take the best offer along "
             "their incoming arcs, until none improves. An offer is a neighbour's distance plus "
             "the arc's weight.",
});

}  // namespace
}  // namespace pram::lab
