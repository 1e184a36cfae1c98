#include <pram/algorithms/ratio/incremental_ratio_cycle.hpp>
#include <pram/algorithms/sssp/parallel_dijkstra.hpp>
#include <pram/algorithms/tradeoffs/tradeoff_dense.hpp>
#include <pram/lab/topics/primitives/instances.hpp>
#include <pram/lab/topics/ratio/answers.hpp>
#include <pram/lab/topics/ratio/jobs.hpp>
#include <pram/lab/topics/sssp/instances.hpp>
#include <pram/lab/topics/tradeoffs/jobs.hpp>

namespace pram::lab {
namespace {

std::vector<RatioRecord> records_of(const std::vector<Ratio>& ratios) {
  std::vector<RatioRecord> records;
  for (Index arcs = 1; arcs <= std::ssize(ratios); ++arcs) {
    const CycleTotals totals{ratios[arcs - 1].numerator, ratios[arcs - 1].denominator};
    if (totals.transit == 0 || (!records.empty() && records.back().totals == totals)) continue;
    records.push_back({arcs, totals});
  }
  return records;
}

Execution run(const Job& job, const Engine& engine) {
  const InputGraph& input = *job.input.graph;
  const Index n = input.vertex_count();
  require_timed_arcs(job.input, 64.0L * n * n * n);
  const bool dense = job.choice("sssp") == "tradeoff-dense";
  const Int t = job.parameter("t");
  const Tradeoff sizes{t, dense_steps(n, t), dense_heaviness(n, dense_steps(n, t))};

  return execute_parametric(engine, [&]<Machine M>(M& m) {
    const auto arcs =
        load(m, "new arcs", input.arc_count(), [&](Index id) { return timed_arc(input, id); });
    const auto sssp = [&](const Graph<M, Linear<M>>& graph, Vertex source,
                          const ParametricSearch<M>& search) {
      return dense ? tradeoff_dense(m, graph, source, sizes, search)
                   : parallel_dijkstra(m, graph, source, search);
    };
    const auto found = m.run([&] { return incremental_ratio_cycle(m, n, arcs, sssp); });
    RatioCycleAnswer answer = ratio_answer(found.best);
    answer.history = records_of(unload(found.ratios));
    return answer;
  });
}

// Linear functions make a label twice as large.
double memory(const Job& job) {
  if (job.choice("sssp") != "tradeoff-dense") return 0;
  const Index most_alive = 3 * lesser(job.parameter("t"), job.input.n());
  const Index degree = lesser(most_alive, largest_out_degree(*job.input.graph));
  return 2 * near_list_bytes(job, {.vertices = job.input.n(), .out_degree = degree});
}

const Registration entry({
    .name = "incremental-ratio-cycle",
    .summary = "a cycle of least cost per transit time, kept up as the arcs arrive in their order",
    .source = tradeoffs_paper + ", Theorem 7.1",
    .departures = "A stage of the SSSP is run again until its comparisons are settled, which can "
                  "multiply its work by its depth, and their roots are gathered by hashing, so the "
                  "bound on oracle calls is an expected one. An arc that keeps the ratio needs no "
                  "search. Potentials are reset to least distances, so that they do not grow.",
    .problem = ratio_cycle_problem,
    .model = Model::crcw_combining,
    .work = "Õ(m n/t + n^(9/5) t^(22/5)) an arc",
    .depth = "Õ(m n/t) an arc",
    .parameters =
        {{.name = "sssp",
          .summary = "the parallel algorithm, tradeoff-dense or parallel-dijkstra (the first)",
          .choices = {{"tradeoff-dense"}, {"parallel-dijkstra"}}},
         {.name = "t",
          .summary = "vertices found per step of tradeoff-dense (n^(1/22))",
          .fallback =
              [](const Job& job) { return RootOf{.x = job.input.n(), .root = 22}.value(); }}},
    .family = "falling",
    .run = run,
    .verify = verify_ratio_cycle,
    .memory = memory,
    .draw = draw_ratio_cycle,
});

}  // namespace
}  // namespace pram::lab
