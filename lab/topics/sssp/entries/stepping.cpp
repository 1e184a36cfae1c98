#include <pram/algorithms/sssp/stepping.hpp>
#include <pram/lab/topics/sssp/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  return run_single_source<Width{.on_threads = 32}>(
      job, engine, [&](auto& m, const auto& graph) { return stepping(m, graph, job.source); });
}

const Registration entry({
    .name = "stepping",
    .summary = "Δ-stepping with an automatic step: the practical baseline",
    .source = "Meyer and Sanders, \"Δ-stepping: a parallelizable shortest path algorithm\"",
    .departures = "Light and heavy arcs are not told apart, and Δ is a power of two that grows "
                  "while the buckets are thin.",
    .problem = Problem::single_source,
    .model = Model::crcw_combining,
    .work = "O(n + m) on random weights, O(n m) at worst",
    .depth = "O(n log n) at worst",
    .weights = Weights::non_negative,
    .run = run,
    .verify = verify_single_source,
});

}  // namespace
}  // namespace pram::lab
