#include <pram/algorithms/tradeoffs/tradeoff_basic.hpp>
#include <pram/lab/topics/sssp/jobs.hpp>
#include <pram/lab/topics/tradeoffs/instances.hpp>
#include <pram/lab/topics/tradeoffs/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  return run_single_source<Width{.headroom = 2}>(job, engine, [&](auto& m, const auto& graph) {
    return tradeoff_basic(m, graph, job.source, job.parameter("t"));
  });
}

// Two tables of n lists, and four copies of one vertex's (t + 1)² paths.
double memory(const Job& job) {
  const auto n = static_cast<double>(job.input.n());
  const auto width = static_cast<double>(lesser(job.parameter("t"), job.input.n()) + 1);
  return 16 * width * (2 * n + 4 * width);
}

const Registration entry({
    .name = "tradeoff-basic",
    .summary = "finds the t nearest vertices in each step",
    .source = tradeoffs_paper + ", Theorem 3.4",
    .departures = "Lemma 3.1 squares ⌈log₂ t⌉ times, not ⌈log₂ n⌉, the last time for the source "
                  "alone, and sorts only paths that are new and not beyond the end of a full list. "
                  "Adjacency lists are sorted arrays with lazy deletion, not trees, and only the "
                  "source's t √n lightest arcs are kept in order. The run stops when nothing more "
                  "is reachable.",
    .problem = Problem::single_source,
    .model = Model::crew,
    .work = "O(n² t log³ t + m log² m)",
    .depth = "O((n/t)(log³ t + log² m))",
    .weights = Weights::non_negative,
    .parameters = {{.name = "t",
                    .summary = "vertices found per step (4)",
                    .fallback = [](const Job&) -> Int { return 4; }}},
    .run = run,
    .verify = verify_single_source,
    .memory = memory,
    .story = "Shortest paths from a source, t vertices a step where Dijkstra's algorithm takes "
             "one. A list for every vertex costs more work, but n/t steps mean less depth.",
});

}  // namespace
}  // namespace pram::lab
