#include <pram/lab/topics/sssp/jobs.hpp>
#include <pram/lab/topics/tradeoffs/instances.hpp>
#include <pram/lab/topics/tradeoffs/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  return run_single_source<Width{.headroom = 2}>(job, engine, [&](auto& m, const auto& graph) {
    return tradeoff_dense(m, graph, job.source, tradeoff_of(job));
  });
}

Int largest_t_in_range(const Job& job) {
  return RootOf{.x = job.input.n(), .root = 17}.value();
}

Int default_l(const Job& job) {
  return dense_steps(job.input.n(), job.parameter("t"));
}

Int default_p(const Job& job) {
  return dense_heaviness(job.input.n(), job.parameter("l"));
}

std::string remark(const Job& job) {
  return range_remark(job, {.theorem = "1.1",
                            .limit = "n^(1/17)",
                            .largest_t = largest_t_in_range(job),
                            .section = "5.4"});
}

double memory(const Job& job) {
  const Index most_alive = 3 * lesser(job.parameter("t"), job.input.n());
  return near_list_bytes(job,
                         {.vertices = job.input.n(),
                          .out_degree = lesser(most_alive, largest_out_degree(*job.input.graph))});
}

const Registration entry({
    .name = "tradeoff-dense",
    .summary = "the same for any density, with near-lists from a sparse subgraph of alive arcs",
    .source = tradeoffs_paper + ", Theorem 1.1",
    .departures = "Those of tradeoff-basic. Alive arcs are refilled once a phase, not after each "
                  "step, and the source has none. The queues of Lemma 5.3 are merged sorted arrays "
                  "with lazy deletion, not trees.",
    .problem = Problem::single_source,
    .model = Model::crcw_combining,
    .work = "Õ(m + n^(9/5) t^(17/5))",
    .depth = "Õ(n/t)",
    .weights = Weights::non_negative,
    .parameters = {{.name = "t",
                    .summary = "vertices found per step (n^(1/17))",
                    .fallback = largest_t_in_range},
                   {.name = "l",
                    .summary = "steps per phase (n^(1/5)/t^(12/5), at least t)",
                    .fallback = default_l},
                   {.name = "p",
                    .summary = "near-lists or alive arcs that make a vertex heavy ((n/l)^(1/4))",
                    .least = 2,
                    .fallback = default_p}},
    .run = run,
    .verify = verify_single_source,
    .memory = memory,
    .remark = remark,
    .story = story_of_near_lists +
             " For dense graphs, the lists use only the few shortest arcs of each vertex.",
});

}  // namespace
}  // namespace pram::lab
