// goldberg and its two distance-limited searches, which are compiled together.
#include <pram/lab/topics/goldberg/instances.hpp>
#include <pram/lab/topics/goldberg/jobs.hpp>
#include <pram/lab/topics/goldberg/reference.hpp>
#include <pram/lab/topics/reachability/answers.hpp>
#include <pram/lab/topics/reachability/jobs.hpp>
#include <pram/lab/topics/sssp/jobs.hpp>

namespace pram::lab {
namespace {

Execution run_limited_dag(const Job& job, const Engine& engine) {
  require_zero_one_dag(job.input);
  const Int128 one = power_of_ten(job.input.graph->weights.scale());
  weight_bits(job.input, 1);  // the answer is on the input's scale, and must fit there
  return execute_with_bits(64, engine, [&]<Machine M, class Word>(M& m, Word) -> Answer {
    using W = Weight<M, Word>;
    const auto dag = load_graph<W>(m, *job.input.graph, [](Int128 w) { return W(w < 0 ? -1 : 0); });
    DistancesAnswer answer;
    for (const DagDistance& found : unload(m.run([&] {
           return limited_dag_sssp(m, dag, job.source, job.parameter("L"), subroutines_of(job));
         }))) {
      const bool within = found.kind == DagDistance::Kind::within_limit;
      answer.distances.push_back(within ? found.distance * one : unreachable);
    }
    return answer;
  });
}

Execution run_limited(const Job& job, const Engine& engine) {
  return execute_weighted<Width{.headroom = 8}>(
      job, engine, [&]<Machine M, class Word>(M& m, Word) -> Answer {
        const auto graph = load_graph<Weight<M, Word>>(m, *job.input.graph);
        const Weight<M, Word> limit(static_cast<Word>(scaled_limit(job)));
        const ApproxRoutine<M, Word> oracle{.shortcutting = subroutines_of(job)};
        DistancesAnswer answer;
        for (const auto& [distance, reached] :
             unload(m.run([&] { return limited_sssp(m, graph, job.source, limit, oracle); }))) {
          answer.distances.push_back(reached ? distance.word() : unreachable);
        }
        return answer;
      });
}

Execution run_goldberg(const Job& job, const Engine& engine) {
  return run_single_source<Width{.headroom = 8}>(job, engine, [&](auto& m, const auto& graph) {
    return goldberg(m, graph, job.source, subroutines_of(job));
  });
}

std::string beyond_theorem_15(const Job& job) {
  if (scaled_limit(job) <= job.input.n()) return "";
  return "L, in units of the weights' last digit, is more than n and so outside Theorem 15";
}

double shortcuts_of_a_subroutine(const Job& job) {
  if (subroutines_of(job) == Shortcutting::off) return 0;
  return likely_shortcuts(*job.input.graph, {job.source});
}

double peeling_memory(const Job& job) {
  return bytes_per_shortcut * shortcuts_of_a_subroutine(job);
}

// One subroutine runs at a time, and a hopset is the largest.
double subroutine_memory(const Job& job) {
  return bytes_per_hopset_shortcut * shortcuts_of_a_subroutine(job);
}

const std::string negative_weights_paper =
    "Cao, Fineman and Russell, \"Parallel Shortest Paths with Negative Edge Weights\", ";

const std::string simpler_subroutines =
    "The subroutines are this catalog's, which are simpler than those that the paper cites and "
    "lack their proofs of work, so the bounds are the paper's and not proved for this code. ";

const Registration limited_dag_entry({
    .name = "limited-dag-sssp",
    .summary = "distances from 0 down to -L in a DAG of weights 0 and -1; null for lower ones",
    .source = negative_weights_paper + "Theorem 8",
    .departures = simpler_subroutines +
                  "What the source does not reach is dropped first. Propagate looks for nearby "
                  "labels once for all priorities, and passes over those that no vertex sees.",
    .problem = limited_problem,
    .model = Model::crcw_combining,
    .work = "Õ(m)",
    .depth = "sqrt(L) n^(1/2 + o(1))",
    .weights = Weights::any,
    .parameters = {limit_parameter(
                       "the answer has the distances of at least -L; L is not negative"),
                   subroutines_parameter()},
    .family = "stairs-down",
    .run = run_limited_dag,
    .verify = verify_limited,
    .memory = peeling_memory,
    .draw = draw_limited,
});

const Registration limited_entry({
    .name = "limited-sssp",
    .summary = "exact distances up to L from approximate ones; null for greater ones",
    .source = negative_weights_paper + "Theorem 15",
    .departures = simpler_subroutines +
                  "The oracle has eps = 1/2 and no opening call. Intervals have whole ends, empty "
                  "ones are passed over, and the loop stops at L. Arcs that outweigh an interval "
                  "are left out of its graph. The verification heeds the limit and needs no "
                  "contraction. No tree is returned.",
    .problem = limited_problem,
    .model = Model::crcw_combining,
    .work = "Õ(m)",
    .depth = "sqrt(L) n^(1/2 + o(1))",
    .weights = Weights::non_negative,
    .parameters = {limit_parameter("the answer has the distances of at most L"),
                   subroutines_parameter()},
    .family = "stairs-up",
    .run = run_limited,
    .verify = verify_limited,
    .memory = subroutine_memory,
    .remark = beyond_theorem_15,
    .draw = draw_limited,
});

const Registration goldberg_entry({
    .name = "goldberg",
    .summary = "bit scaling, in about sqrt(n) rounds a bit; reports a negative cycle that the "
               "source reaches",
    .source = negative_weights_paper + "Theorems 16 and 17",
    .departures = simpler_subroutines +
                  "What the source does not reach is dropped first. A negative cycle is traced by "
                  "two breadth-first searches in the uncontracted graph, and made simple. See also "
                  "limited-dag-sssp and limited-sssp. -N is the least weight.",
    .problem = Problem::single_source,
    .model = Model::crcw_combining,
    .work = "Õ(m sqrt(n) log N)",
    .depth = "n^(5/4 + o(1)) log N",
    .weights = Weights::any,
    .parameters = {subroutines_parameter()},
    .family = "negative-path",
    .run = run_goldberg,
    .verify = verify_single_source,
    .memory = subroutine_memory,
    .story = "Shortest paths with negative weights. Prices on the vertices make all arcs "
             "non-negative, one bit of the weights at a time; then Dijkstra's algorithm can run.",
});

}  // namespace
}  // namespace pram::lab
