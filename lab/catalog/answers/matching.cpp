#include <pram/lab/catalog/answers/matching.hpp>

#include <fmt/core.h>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/viz/graph_drawing.hpp>

namespace pram::lab {

void MatchingAnswer::json(JsonWriter& out) const {
  const InputGraph& graph = *out.job().input.graph;
  out.field("feasible", feasible ? "true" : "false");
  out.field("cost", out.weight(feasible && cost ? *cost : unreachable));
  if (!feasible && cost) out.field("partial_cost", out.weight(*cost));
  out.field("value", feasible || cost ? std::to_string(arcs.size()) : "null");
  out.list("matching", std::ssize(arcs), [&](Index i) {
    return out.labels({graph.tails[arcs[i]], graph.heads[arcs[i]]});
  });
  if (!left_prices.empty()) {
    out.by_label("left_prices", [&](Index v) { return out.weight(left_prices[v]); });
    out.by_label("right_prices", [&](Index v) { return out.weight(right_prices[v]); });
  }
  // With no arcs at all, the cover that goes with the prices is empty.
  if (!left_cover.empty() || !right_cover.empty() || (!feasible && !left_prices.empty())) {
    out.field("left_cover", out.labels(left_cover));
    out.field("right_cover", out.labels(right_cover));
  }
}

void MatchingAnswer::csv(CsvWriter& out) const {
  const InputGraph& graph = *out.job().input.graph;
  out.row({"from", "to", "weight"});
  for (const ArcId arc : arcs) {
    out.row(
        {out.label(graph.tails[arc]), out.label(graph.heads[arc]), out.weight(graph.weights[arc])});
  }
}

std::string MatchingAnswer::summary(const SummaryWriter& words) const {
  if (!feasible && !cost) return "infeasible: there is no perfect matching";
  const InputGraph& graph = *words.job().input.graph;
  std::string text = fmt::format("{}{} pair{}", feasible ? "" : "infeasible; the best is ",
                                 arcs.size(), arcs.size() == 1 ? "" : "s");
  if (cost) text += " of cost " + words.weight(*cost);
  if (arcs.empty()) return text;
  return text + summary_break + abridged(std::ssize(arcs), ", ", [&](Index i) {
           return words.walk({graph.tails[arcs[i]], graph.heads[arcs[i]]});
         });
}

void draw_matching(const Job&, const Answer& answer, viz::GraphDrawing& drawing) {
  const auto& found = answer.as<MatchingAnswer>();
  for (const ArcId arc : found.arcs) {
    viz::DrawnArc& drawn = drawing.arcs[arc];
    drawn.mark = drawing.vertices[drawn.tail].mark = drawing.vertices[drawn.head].mark =
        viz::Mark::answer;
  }
  drawing.legend = {found.feasible || found.cost ? "Blue: the matching."
                                                 : "There is no perfect matching."};
  if (found.left_cover.empty() && found.right_cover.empty()) return;
  for (const std::vector<Vertex>* cover : {&found.left_cover, &found.right_cover}) {
    for (const Vertex v : *cover) drawing.vertices[v].mark = viz::Mark::highlight;
  }
  drawing.legend.emplace_back("Orange: vertices that touch every arc, so no matching is larger.");
}

}  // namespace pram::lab
