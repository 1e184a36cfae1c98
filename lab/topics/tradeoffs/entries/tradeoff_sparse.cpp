#include <pram/algorithms/tradeoffs/tradeoff_sparse.hpp>
#include <pram/lab/topics/sssp/jobs.hpp>
#include <pram/lab/topics/tradeoffs/instances.hpp>
#include <pram/lab/topics/tradeoffs/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  return run_single_source<Width{.headroom = 2}>(job, engine, [&](auto& m, const auto& graph) {
    return tradeoff_sparse(m, graph, job.source, tradeoff_of(job));
  });
}

// The paper takes m ≥ n.
Int size(const Job& job) {
  return greater(job.input.n(), job.input.m());
}

Int default_t(const Job& job) {
  return RootOf{.x = size(job), .root = 9}.value();
}

Int default_l(const Job& job) {
  const Int t = job.parameter("t");
  return greater(t, RootOf{.x = size(job), .y = t, .y_exponent = 6, .root = 3}.value());
}

Int default_p(const Job& job) {
  return RootOf{.x = size(job), .y = job.parameter("l"), .root = 2, .least = 2}.value();
}

std::string remark(const Job& job) {
  const Int most = RootOf{.x = size(job), .root = 2}.value();
  return range_remark(job,
                      {.theorem = "1.2", .limit = "m^(1/2)", .largest_t = most, .section = "4.3"});
}

double memory(const Job& job) {
  return near_list_bytes(job, {.vertices = job.input.n() + job.input.m() / 4,
                               .out_degree = lesser(9, 1 + largest_out_degree(*job.input.graph))});
}

const Registration entry({
    .name = "tradeoff-sparse",
    .summary = "near-lists confine each step of t vertices to a small subgraph; for sparse graphs",
    .source = tradeoffs_paper + ", Theorem 1.2",
    .departures = "Those of tradeoff-basic. Splitting makes chains, and leaves vertices with at "
                  "most 8 arcs each way whole. The queues of Lemma 4.1 are merged sorted arrays "
                  "with lazy deletion, not trees.",
    .problem = Problem::single_source,
    .model = Model::crcw_combining,
    .work = "Õ(m^(5/3) t² + m^(3/2) t^(7/2))",
    .depth = "Õ(m/t)",
    .weights = Weights::non_negative,
    .parameters = {{.name = "t",
                    .summary = "vertices found per step (m^(1/9))",
                    .fallback = default_t},
                   {.name = "l",
                    .summary = "steps per phase (m^(1/3)/t², at least t)",
                    .fallback = default_l},
                   {.name = "p",
                    .summary = "near-lists that make a vertex heavy (√(m/l))",
                    .least = 2,
                    .fallback = default_p}},
    .run = run,
    .verify = verify_single_source,
    .memory = memory,
    .remark = remark,
    .story = story_of_near_lists + " Vertices of high degree are split first.",
});

}  // namespace
}  // namespace pram::lab
