#include <pram/algorithms/flow/min_cost_flow.hpp>
#include <pram/lab/catalog/execute.hpp>
#include <pram/lab/topics/flow/answers.hpp>
#include <pram/lab/topics/flow/jobs.hpp>
#include <pram/lab/topics/flow/reference.hpp>
#include <pram/lab/topics/primitives/instances.hpp>
#include <pram/lab/topics/tradeoffs/jobs.hpp>
#include <pram/lab/topics/tradeoffs/sssp_choice.hpp>
#include <pram/sim/load.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  const InputGraph& graph = *job.input.graph;
  const FlowAmounts amounts = flow_amounts(job.input);
  const auto n = static_cast<long double>(graph.vertex_count() + 2);
  const auto dearest = static_cast<long double>(graph.weights.largest_magnitude() + 1);
  const auto contraction = job.choice("contraction") == "on" ? Contraction::on : Contraction::off;

  const auto program = [&]<Machine M, class Word>(M& m, Word) -> Answer {
    using W = Weight<M, Word>;
    const FlowNetwork<M, W> network{.arcs = load(m, "arcs", graph.arc_count(),
                                                 [&](Index a) {
                                                   return FlowArc<W>{
                                                       graph.tails[a], graph.heads[a],
                                                       W(static_cast<Word>(graph.weights[a])),
                                                       amounts.lower[a], amounts.capacities[a]};
                                                 }),
                                    .supplies = load(m, "supplies", amounts.supplies)};
    const auto sssp = chosen_sssp<M, Word>(job);
    const auto found = m.run([&] { return min_cost_flow(m, network, sssp, contraction); });
    FlowAnswer answer{
        .feasible = found.feasible, .flow = unload(found.flow), .scale = amounts.scale};
    if (found.feasible) answer.cost = found.cost;
    for (const W price : unload(found.prices)) answer.prices.push_back(price.word());
    for (const Index v : unload(found.cut)) answer.cut.push_back(static_cast<Vertex>(v));
    return answer;
  };
  return execute_with_bits(bits_for(job.input, 12 * n * n * dearest), engine, program);
}

const Registration entry({
    .name = "min-cost-flow",
    .summary = "a cheapest flow by scaling with contraction, with dual prices",
    .source = "Orlin, \"A Faster Strongly Polynomial Minimum Cost Flow Algorithm\", as applied in "
              "section 1.1.1 of " +
              tradeoffs_paper,
    .departures =
        "The thresholds are those of the variant called enhanced capacity scaling. Δ is a "
        "power of two, so flows stay whole. A search starts from all nodes with enough "
        "excess at once. Artificial arcs only bound the prices: an infeasible problem "
        "ends at the first search that would need one.",
    .problem = flow_problem,
    .model = Model::crcw_combining,
    .work = "O(m log m) calls of SSSP; Õ(m² + m n^(9/5) t^(17/5)) with tradeoff-dense",
    .depth = "Õ(m n/t) with tradeoff-dense",
    .parameters = sssp_parameters(
        "dijkstra",
        phase_parameters(
            {{.name = "contraction",
              .summary = "off gives plain capacity scaling, which is weakly polynomial (on)",
              .choices = {{"on"}, {"off"}}}})),
    .family = "network",
    .run = run,
    .verify = verify_min_cost_flow,
    .memory = residual_search_bytes,
    .draw = draw_flow,
    .story = "The cheapest way to send supplies to demands within the arcs' capacities. Each phase "
             "moves half as much at a time as the last. An early one may overfill an arc or take a "
             "dear one, and later ones correct that.",
});

}  // namespace
}  // namespace pram::lab
