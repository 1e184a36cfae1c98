// The three problems of Corollary 22 that are flows. They share a file so as to share their code.
#include <algorithm>
#include <cmath>

#include <pram/algorithms/planar/matching.hpp>
#include <pram/algorithms/planar/max_flow.hpp>
#include <pram/lab/catalog/execute.hpp>
#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/inputs/text/words.hpp>
#include <pram/lab/topics/apsp/jobs.hpp>
#include <pram/lab/topics/flow/answers.hpp>
#include <pram/lab/topics/planar/flow_jobs.hpp>
#include <pram/lab/topics/planar/flow_reference.hpp>
#include <pram/lab/topics/planar/instances.hpp>
#include <pram/lab/topics/planar/jobs.hpp>

namespace pram::lab {
namespace {

// A path in the dual crosses each edge once, and no tree edge carries more than `routed`.
int bits_for_dual(const Input& input, long double bounds, long double routed) {
  return bits_for(input, planar_headroom * (bounds + static_cast<long double>(input.n()) * routed));
}

long double magnitude(const std::vector<Int128>& amounts) {
  long double total = 0;
  for (const Int128 amount : amounts) total += std::abs(static_cast<long double>(amount));
  return total;
}

// A maximum flow has `ends`, and a feasible flow has supplies.
Execution run_flow(const Job& job, const Engine& engine, const FlowAmounts& amounts,
                   std::optional<Terminals> ends) {
  const std::vector<ArcId> ids = row_order(*job.input.graph).ids;
  const MergeOptions options = chosen_merge(job);
  const auto program = [&]<Machine M, class Word>(M& m, Word) -> Answer {
    using W = Weight<M, Word>;
    const ToWeight<W> weight;
    LoadedEmbedding<M> embedding(m, job);
    const auto bounds = load(m, "bounds", std::ssize(ids), [&](Index i) {
      return FlowBounds<W>{weight(amounts.lower[ids[i]]), weight(amounts.capacities[ids[i]])};
    });
    const auto supplies = load(m, "supplies", ends ? 0 : job.input.n(),
                               [&](Index v) { return weight(amounts.supplies[v]); });
    FlowAnswer answer{.scale = amounts.scale};
    const PlanarFlow<M, W> found = m.run([&]() -> PlanarFlow<M, W> {
      const PlaneGraph<M> plane = embedding.take(m);
      const PlaneDual<M> dual = plane_dual(m, plane, chosen_cuts(job));
      if (!ends) return planar_feasible_flow(m, plane, dual, bounds, supplies, options);
      MaximumFlow<M, W> most = planar_max_flow(m, plane, dual, bounds, *ends, options);
      answer.value = most.value.word();
      return {true, std::move(most.flow)};
    });
    answer.feasible = found.feasible;
    answer.flow.resize(found.flow.size());
    for (Index i = 0; i < found.flow.size(); ++i) answer.flow[ids[i]] = found.flow[i].read().word();
    return answer;
  };
  long double routed = magnitude(amounts.supplies);
  for (Index arc = 0; ends && arc < job.input.m(); ++arc) {
    if (job.input.graph->tails[arc] != ends->source) continue;
    routed += static_cast<long double>(amounts.capacities[arc]);
  }
  const long double bounds = magnitude(amounts.lower) + magnitude(amounts.capacities);
  return execute_with_bits(bits_for_dual(job.input, bounds, routed), engine, program);
}

Execution run_feasible_flow(const Job& job, const Engine& engine) {
  return run_flow(job, engine, planar_flow_amounts(job.input), std::nullopt);
}

Execution run_max_flow(const Job& job, const Engine& engine) {
  return run_flow(job, engine, max_flow_amounts(job), Terminals{job.source, *job.target});
}

Execution run_matching(const Job& job, const Engine& engine) {
  const std::vector<ArcId> ids = row_order(*job.input.graph).ids;
  const MergeOptions options = chosen_merge(job);
  const auto program = [&]<Machine M, class Word>(M& m, Word) -> Answer {
    LoadedEmbedding<M> embedding(m, job);
    const PerfectMatching<M> found = m.run([&] {
      const PlaneGraph<M> plane = embedding.take(m);
      const Bipartition<M> sides = bipartition(m, plane);
      if (sides.odd != no_vertex) {
        throw BadInput(job.input.origin + " is not bipartite: the component of " +
                       shown(job.input.graph->labels[sides.odd]) + " has a cycle of odd length");
      }
      return planar_matching<Weight<M, Word>>(m, plane, plane_dual(m, plane, chosen_cuts(job)),
                                              sides.is_left, options);
    });
    MatchingAnswer answer{.feasible = found.exists};
    for (const ArcId position : unload(found.arcs)) answer.arcs.push_back(ids[position]);
    std::ranges::sort(answer.arcs);
    return answer;
  };
  const int bits = bits_for_dual(job.input, static_cast<long double>(job.input.m()),
                                 static_cast<long double>(job.input.n()));
  return execute_with_bits(bits, engine, program);
}

// The dual has up to one node for each dart, and its matrices are as large as those of a grid.
double memory_of_dual(const Job& job) {
  const auto nodes = static_cast<double>(job.input.n() + job.input.m());
  return 200 * nodes * (std::log2(nodes + 1) + 4);
}

std::string remark_on_supplies(const Job& job) {
  if (!job.input.graph->supplies.empty()) return "";
  return "the input has no supplies, so they are all 0; a DIMACS file 'p min' has some, and so has "
         "a planar family with capacity=C";
}

const std::string corollary_22 = hubs_paper + ", Corollary 22";
const std::string dual_departures =
    "The dual's shortest paths are those of planar-sssp, with its departures.";

const Registration feasible_flow_entry(on_planar_graphs({
    .name = "planar-feasible-flow",
    .summary = "a flow within the arcs' bounds that meets the supplies, by distances in the dual",
    .source = corollary_22 + " (1)",
    .departures = dual_departures + " Arcs may have lower bounds.",
    .problem = flow_problem,
    .work = "Õ(n)",
    .depth = "Õ(n^(1/6))",
    .family = "grid",
    .run = run_feasible_flow,
    .verify = verify_feasible_flow,
    .memory = memory_of_dual,
    .remark = remark_on_supplies,
    .draw = draw_flow,
}));

const Registration matching_entry(on_planar_graphs({
    .name = "planar-matching",
    .summary = "a perfect matching of a bipartite planar graph, as one feasible flow",
    .source = corollary_22 + " (2)",
    .departures = dual_departures + " It finds the two sides itself.",
    .problem = flow_problem,
    .work = "Õ(n)",
    .depth = "Õ(n^(1/6))",
    .family = "tube",
    .run = run_matching,
    .verify = verify_perfect_matching,
    .memory = memory_of_dual,
    .draw = draw_matching,
}));

const Registration max_flow_entry(on_planar_graphs({
    .name = "planar-max-flow",
    .summary = "a maximum flow from --source to --target, by binary search over feasible flows",
    .source = corollary_22 + " (3)",
    .departures = dual_departures + " The search starts from the capacity that leaves the source, "
                                    "and goes in units of the last decimal.",
    .problem = max_flow_problem,
    .work = "Õ(n log C)",
    .depth = "Õ(n^(1/6) log C)",
    .family = "grid",
    .run = run_max_flow,
    .verify = verify_max_flow,
    .memory = memory_of_dual,
    .draw = draw_flow,
}));

}  // namespace
}  // namespace pram::lab
