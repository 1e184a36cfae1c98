// approx-sssp and hopset-sssp, which are compiled together.
#include <pram/lab/topics/reachability/instances.hpp>
#include <pram/lab/topics/reachability/jobs.hpp>
#include <pram/lab/topics/reachability/reference.hpp>
#include <pram/lab/topics/sssp/jobs.hpp>

namespace pram::lab {
namespace {

constexpr int eps_decimals = 6;
constexpr Int eps_of_one = 1'000'000;

Execution run_approximate(const Job& job, const Engine& engine) {
  const Epsilon eps{job.parameter("eps"), eps_of_one};
  return execute_weighted<Width{.headroom = 2}>(
      job, engine, [&]<Machine M, class Word>(M& m, Word) -> Answer {
        const auto graph = load_graph<Weight<M, Word>>(m, *job.input.graph);
        DistancesAnswer answer;
        for (const auto& [distance, reached] :
             unload(m.run([&] { return approx_sssp(m, graph, job.source, eps); }))) {
          answer.distances.push_back(reached ? distance.word() : unreachable);
        }
        return answer;
      });
}

void verify_approximate(const Job& job, const Answer& answer) {
  verify_estimates(job, answer.as<DistancesAnswer>(), job.parameter("eps"), eps_of_one);
}

Execution run_exact(const Job& job, const Engine& engine) {
  const Shortcutting shortcutting =
      job.choice("search") == "capped" ? Shortcutting::on : Shortcutting::uncapped;
  return run_single_source(job, engine, [&](auto& m, const auto& graph) {
    return hopset_sssp(m, graph, job.source, shortcutting);
  });
}

double hopset_memory(const Job& job) {
  return bytes_per_hopset_shortcut * likely_shortcuts(*job.input.graph, {job.source});
}

const std::string hopset_paper =
    "Cao, Fineman and Russell, \"Efficient Construction of Directed Hopsets and Parallel "
    "Approximate Shortest Paths\"";

const std::string simpler_hopset =
    "Simpler than the paper's hopset, and without its proof of near-linear work: at each scale of "
    "distance, a pivot runs a random number of rounds, about sqrt(n), of Bellman-Ford on the true "
    "weights, with no rounding and no recursion on fringes. Trials choose the number of pivots of "
    "the first level. In all searches a round expands only the nearest vertices that changed. A "
    "hopset is made only after 3 sqrt(n) rounds of search. The first stops at 4 sqrt(n) pivots, "
    "and "
    "the least number of pivots doubles from each to the next, which is what bounds the depth. ";

const Registration approximate_entry({
    .name = "approx-sssp",
    .summary = "distances within a factor 1 + eps whatever the coins, over a directed hopset",
    .source = hopset_paper,
    .departures = simpler_hopset +
                  "The search is Bellman-Ford to the end, with the input's arcs made 1 + eps times "
                  "as heavy once there is a hopset, not a rounded search of bounded hops.",
    .problem = limited_problem,
    .model = Model::crcw_combining,
    .work = "Õ(m) a scale as measured; not proved",
    .depth = "O(sqrt(n) log^4 n)",
    .weights = Weights::non_negative,
    .parameters = {{.name = "eps",
                    .summary = "the relative error that is allowed (0.25)",
                    .least = 0,
                    .fallback = [](const Job&) { return eps_of_one / 4; },
                    .decimals = eps_decimals}},
    .family = "path",
    .run = run_approximate,
    .verify = verify_approximate,
    .memory = hopset_memory,
    .draw = draw_distances,
});

const Registration exact_entry({
    .name = "hopset-sssp",
    .summary = "exact distances by Bellman-Ford over directed hopsets, in about sqrt(n) rounds",
    .source = hopset_paper,
    .departures = simpler_hopset +
                  "The paper's distances are approximate; these are exact because the search runs "
                  "until nothing changes, not by a reduction to approximate distances.",
    .problem = Problem::single_source,
    .model = Model::crcw_combining,
    .work = "Õ(m) a scale as measured; not proved",
    .depth = "O(sqrt(n) log^4 n)",
    .weights = Weights::non_negative,
    .parameters = {{.name = "search",
                    .summary =
                        "capped, or uncapped to expand all changed vertices at once (capped)",
                    .choices = {{"capped"}, {"uncapped"}}}},
    .family = "path",
    .run = run_exact,
    .verify = verify_single_source,
    .memory = hopset_memory,
});

}  // namespace
}  // namespace pram::lab
