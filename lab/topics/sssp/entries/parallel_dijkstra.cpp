#include <pram/algorithms/sssp/parallel_dijkstra.hpp>
#include <pram/lab/topics/sssp/instances.hpp>
#include <pram/lab/topics/sssp/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  return run_single_source(job, engine, [&](auto& m, const auto& graph) {
    return parallel_dijkstra(m, graph, job.source);
  });
}

const Registration entry({
    .name = "parallel-dijkstra",
    .summary = "one vertex a step, all its arcs at once",
    .source = "Paige and Kruskal, \"Parallel Algorithms for Shortest Path Problems\"",
    .departures = "The queue is a join-based AVL tree with batch updates.",
    .problem = Problem::single_source,
    .model = Model::crew,
    .work = "O((n + m) log n)",
    .depth = "O(n log² n)",
    .weights = Weights::non_negative,
    .run = run,
    .verify = verify_single_source,
    .story = "Shortest paths, one vertex a step as in Dijkstra's algorithm, but each vertex makes "
             "all its offers at once. That saves depth only where a vertex has many arcs.",
});

}  // namespace
}  // namespace pram::lab
