#include <pram/lab/topics/sssp/instances.hpp>
#include <pram/lab/topics/sssp/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  return run_single_source<Width{.on_threads = 64}>(
      job, engine, [&](auto& m, const auto& graph) { return dijkstra(m, graph, job.source); });
}

const Registration entry({
    .name = "dijkstra",
    .summary = "sequential, with a binary heap",
    .source = "Dijkstra, \"A Note on Two Problems in Connexion with Graphs\"",
    .problem = Problem::single_source,
    .model = Model::erew,
    .work = "O((n + m) log n)",
    .depth = "O((n + m) log n)",
    .weights = Weights::non_negative,
    .run = run,
    .verify = verify_single_source,
    .story = "Shortest paths, one vertex at a time: the nearest vertex in the queue has its final "
             "distance, and makes offers along its arcs.",
});

}  // namespace
}  // namespace pram::lab
