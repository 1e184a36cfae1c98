#include <pram/lab/topics/planar/flow_jobs.hpp>

#include <fmt/core.h>

#include <pram/lab/inputs/text/words.hpp>

namespace pram::lab {

FlowAmounts planar_flow_amounts(const Input& input) {
  const InputGraph& graph = *input.graph;
  if (!graph.supplies.empty()) return flow_amounts(input);
  if (!input.first_negative_weight.empty()) {
    throw BadInput(input.first_negative_weight +
                   ": this weight is negative, and weights are the capacities here; a planar "
                   "family takes capacity=C or potential=0");
  }
  FlowAmounts amounts{.scale = graph.weights.scale(),
                      .lower = std::vector<Int128>(input.m()),
                      .supplies = std::vector<Int128>(input.n())};
  for (Index arc = 0; arc < input.m(); ++arc) amounts.capacities.push_back(graph.weights[arc]);
  return amounts;
}

FlowAmounts max_flow_amounts(const Job& job) {
  if (job.source == *job.target) {
    throw BadInput(fmt::format("{} is both the source and the target; choose another with --target",
                               shown(job.input.graph->labels[job.source])));
  }
  FlowAmounts amounts = planar_flow_amounts(job.input);
  for (Index arc = 0; arc < job.input.m(); ++arc) {
    if (amounts.lower[arc] == 0) continue;
    throw BadInput(
        fmt::format("{}: arc {} has a lower bound, which planar-max-flow does not take; "
                    "planar-feasible-flow does",
                    job.input.origin, arc + 1));
  }
  amounts.supplies.assign(job.input.n(), 0);
  return amounts;
}

}  // namespace pram::lab
