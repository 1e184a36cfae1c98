// min-weight-cycle and all-nodes-cycles, which are one computation.
#include <pram/algorithms/replacement/shortest_cycles.hpp>
#include <pram/lab/catalog/execute.hpp>
#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/topics/apsp/answers.hpp>
#include <pram/lab/topics/apsp/instances.hpp>
#include <pram/lab/topics/apsp/jobs.hpp>
#include <pram/lab/topics/replacement/jobs.hpp>
#include <pram/lab/topics/replacement/reference.hpp>

namespace pram::lab {
namespace {

Orientation orientation_of(const Job& job) {
  if (job.choice("form") == "directed") return Orientation::directed;
  if (std::ssize(job.input.graph->twins) == job.input.m()) return Orientation::undirected;
  throw BadInput("form=undirected needs an undirected graph; --undirected reads a file as one");
}

template <class Solve>
Execution run_on_cycles(const Job& job, const Engine& engine, const Solve& solve) {
  const Orientation orientation = orientation_of(job);
  const int bits = hub_bits(job, {.vertices = job.input.n(), .stretch = 2});
  return execute_with_bits(bits, engine, [&]<Machine M, class Word>(M& m, Word) -> Answer {
    return solve(m, load_graph<Weight<M, Word>>(m, *job.input.graph), orientation,
                 chosen_hubs(job));
  });
}

Execution run_min_weight_cycle(const Job& job, const Engine& engine) {
  return run_on_cycles(
      job, engine, [](auto& m, const auto& graph, Orientation orientation, HubOptions hubs) {
        const auto cycle = m.run([&] { return min_weight_cycle(m, graph, orientation, hubs); });
        return cycle.vertices.empty()
                   ? CycleAnswer{}
                   : CycleAnswer{unload(cycle.vertices), cycle.weight.weight().word()};
      });
}

Execution run_all_nodes_cycles(const Job& job, const Engine& engine) {
  return run_on_cycles(
      job, engine, [](auto& m, const auto& graph, Orientation orientation, HubOptions hubs) {
        const auto weights = m.run([&] { return all_nodes_cycles(m, graph, orientation, hubs); });
        VertexCyclesAnswer answer{std::vector<Int128>(weights.size(), unreachable)};
        for (Index v = 0; v < weights.size(); ++v) {
          if (const auto weight = weights[v].read(); weight.finite())
            answer.weights[v] = weight.weight().word();
        }
        return answer;
      });
}

void draw_min_weight_cycle(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  const bool directed = orientation_of(job) == Orientation::directed;
  (directed ? draw_cycle : draw_undirected_cycle)(job, answer, drawing);
}

Algorithm by_theorem_9(Algorithm algorithm) {
  algorithm.source = oracles_paper + ", Theorem 9";
  algorithm.departures =
      "The undirected form takes minima over m n values, not n². There a loop is no cycle, and two "
      "parallel edges are one. Concurrent writes are those of hub-apsp, and one write_min if "
      "undirected.";
  algorithm.problem = cycles_problem;
  algorithm.model = Model::crcw_common;
  algorithm.work = "Õ(m n)";
  algorithm.depth = "Õ(n^(1/3))";
  algorithm.weights = Weights::non_negative;
  algorithm.parameters = {
      {.name = "form",
       .summary = "directed or undirected (as the input is)",
       .fallback = [](const Job& job) -> Int { return job.input.graph->twins.empty() ? 0 : 1; },
       .choices = {{"directed"}, {"undirected", Model::crcw_combining}}},
      hub_depth_parameter(),
      hub_choice_parameter()};
  algorithm.memory = [](const Job& job) {
    return hub_memory(job, static_cast<double>(job.input.n()));
  };
  return algorithm;
}

const Registration min_weight_cycle_entry(by_theorem_9({
    .name = "min-weight-cycle",
    .summary = "the lightest simple cycle, from all-pairs distances",
    .run = run_min_weight_cycle,
    .verify = verify_min_weight_cycle,
    .draw = draw_min_weight_cycle,
}));

const Registration all_nodes_cycles_entry(by_theorem_9({
    .name = "all-nodes-cycles",
    .summary = "the weight of the lightest simple cycle through each vertex",
    .run = run_all_nodes_cycles,
    .verify = verify_all_nodes_cycles,
    .draw = draw_vertex_cycles,
}));

}  // namespace
}  // namespace pram::lab
