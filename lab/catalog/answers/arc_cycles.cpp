#include <pram/lab/catalog/answers/arc_cycles.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/viz/graph_drawing.hpp>

namespace pram::lab {

void write_arc_ends(JsonWriter& out) {
  const InputGraph& graph = *out.job().input.graph;
  out.list("arcs", graph.arc_count(), [&](Index arc) {
    return out.labels({graph.tails[arc], graph.heads[arc]});
  });
}

void ArcCyclesAnswer::json(JsonWriter& out) const {
  write_arc_ends(out);
  out.list("weights", std::ssize(weights), [&](Index arc) { return out.weight(weights[arc]); });
}

void ArcCyclesAnswer::csv(CsvWriter& out) const {
  const InputGraph& graph = *out.job().input.graph;
  out.row({"tail", "head", "weight"});
  for (Index arc = 0; arc < std::ssize(weights); ++arc) {
    out.row({out.label(graph.tails[arc]), out.label(graph.heads[arc]), out.weight(weights[arc])});
  }
}

std::string ArcCyclesAnswer::summary(const SummaryWriter& words) const {
  std::vector<Int128> closed = weights;
  std::erase(closed, unreachable);
  if (closed.empty()) return "no cycle";
  const auto [least, most] = std::ranges::minmax(closed);
  return fmt::format("{} of {} arcs lie on a cycle; their lightest weigh from {} to {}",
                     closed.size(), weights.size(), words.weight(least), words.weight(most));
}

void draw_arc_cycles(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  for (Index i = 0; const Int128 weight : answer.as<ArcCyclesAnswer>().weights) {
    viz::DrawnArc& arc = drawing.arcs[i++];
    if (weight == unreachable) continue;
    arc.mark = viz::Mark::answer;
    arc.label += " (" + SummaryWriter(job).weight(weight) + ")";
  }
  drawing.legend = {"Blue: arcs on a cycle."};
  if (drawing.has_labels()) drawing.legend[0] += " In brackets: the weight of the lightest.";
}

}  // namespace pram::lab
