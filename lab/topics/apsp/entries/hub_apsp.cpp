#include <pram/lab/catalog/execute.hpp>
#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/topics/apsp/instances.hpp>
#include <pram/lab/topics/apsp/jobs.hpp>
#include <pram/lab/topics/apsp/reference.hpp>

namespace pram::lab {
namespace {

Execution run_hub_apsp(const Job& job, const Engine& engine) {
  const HubOptions options = chosen_hubs(job);
  const auto program = [&]<Machine M, class Word>(M& m, Word) -> Answer {
    const auto graph = load_graph<Weight<M, Word>>(m, *job.input.graph);
    const auto result = m.run([&] { return hub_apsp(m, graph, options); });
    if (!result.negative_cycle.empty()) return NegativeCycleAnswer{unload(result.negative_cycle)};
    AllPairsAnswer answer{std::vector<Int128>(result.trees.size(), unreachable),
                          std::vector<Vertex>(result.trees.size(), no_vertex)};
    for (Index i = 0; i < result.trees.size(); ++i) {
      const auto node = result.trees[i].read();
      if (!node.reached()) continue;
      answer.matrix[i] = node.distance.word();
      answer.parents[i] = node.parent;
    }
    return answer;
  };
  return execute_with_bits(hub_bits(job, {.vertices = job.input.n()}), engine, program);
}

const Registration hub_apsp_entry({
    .name = "hub-apsp",
    .summary = "Bellman-Ford from a hierarchy of hub sets; trades work for depth, with paths",
    .source = hubs_paper + ", Theorem 1",
    .departures =
        "Its own hitting set, on the inner vertices of paths, from H_2 = V on. The levels halve d, "
        "which need not be a power of two. A level takes h "
        "Bellman-Ford steps where Lemma 16 takes 2h, and lifts in one direction. The squaring also "
        "tests for long negative cycles; Theorem 2 then names one, in depth Õ(its arcs).",
    .problem = all_pairs_problem,
    .model = Model::crcw_common,
    .work = "Õ(n m + (n / d)³)",
    .depth = "Õ(d)",
    .parameters = {hub_depth_parameter(), hub_choice_parameter()},
    .run = run_hub_apsp,
    .verify = verify_all_pairs,
    .memory = [](const Job& job) { return hub_memory(job, static_cast<double>(job.input.n())); },
    .story = "Distances between all pairs, in few rounds. Going up, ever fewer hubs meet all the "
             "ever longer shortest paths; coming down, each level's distances shorten the searches "
             "of the next.",
});

}  // namespace
}  // namespace pram::lab
