#include <pram/lab/topics/ratio/jobs.hpp>

#include <fmt/core.h>

#include <pram/lab/inputs/text/words.hpp>

namespace pram::lab {

void require_timed_arcs(const Input& input, long double factor) {
  const InputGraph& graph = *input.graph;
  for (Index arc = 0; arc < graph.transit.size(); ++arc) {
    if (graph.transit[arc] > 0) continue;
    throw BadInput(fmt::format(
        "{}: arc {}, from {} to {}, has the transit time {}, and a ratio needs positive times",
        input.origin, arc + 1, without_controls(graph.labels[graph.tails[arc]]),
        without_controls(graph.labels[graph.heads[arc]]),
        decimal_text(graph.transit[arc], graph.transit.scale())));
  }
  const auto cost = static_cast<long double>(graph.weights.largest_magnitude());
  const auto time = std::max(1.0L, static_cast<long double>(graph.transit.largest_magnitude()));
  if (factor * (cost + 1) * time * time < 0x1p126L) return;
  const bool has_decimals = graph.weights.scale() > 0 || graph.transit.scale() > 0;
  throw BadInput(
      input.origin + ": products of these costs and times need more than 128 bits; " +
      (has_decimals ? "keep fewer decimals with --round DIGITS" : "give them in larger units"));
}

TimedArc timed_arc(const InputGraph& graph, Index id) {
  return {graph.tails[id], graph.heads[id], static_cast<ArcId>(id), graph.weights[id],
          transit_of(graph, id)};
}

}  // namespace pram::lab
