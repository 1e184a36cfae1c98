#include <pram/lab/topics/flow/answers.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/viz/graph_drawing.hpp>

namespace pram::lab {
namespace {

int cost_scale(const FlowAnswer& answer, const Job& job) {
  return answer.scale + job.input.graph->weights.scale();
}

}  // namespace

void FlowAnswer::json(JsonWriter& out) const {
  out.field("feasible", feasible ? "true" : "false");
  out.field("cost", json_number(cost.value_or(unreachable), cost_scale(*this, out.job())));
  out.field("value", json_number(value.value_or(unreachable), scale));
  if (feasible) {
    out.list("flow", std::ssize(flow), [&](Index arc) { return json_number(flow[arc], scale); });
  } else {
    out.field("flow", "null");
  }
  if (!prices.empty()) out.by_label("prices", [&](Index v) { return out.weight(prices[v]); });
  if (!cut.empty()) out.field("cut", out.labels(cut));
}

void FlowAnswer::csv(CsvWriter& out) const {
  if (!feasible) {
    out.row({"infeasible_cut"});
    for (const Vertex v : cut) out.row({out.label(v)});
    return;
  }
  const InputGraph& graph = *out.job().input.graph;
  out.row({"from", "to", "flow"});
  for (Index arc = 0; arc < std::ssize(flow); ++arc) {
    out.row(
        {out.label(graph.tails[arc]), out.label(graph.heads[arc]), decimal_text(flow[arc], scale)});
  }
}

std::string FlowAnswer::summary(const SummaryWriter& words) const {
  if (!feasible) {
    if (cut.empty()) return "infeasible";
    if (std::ssize(cut) == words.job().input.n()) return "infeasible: the supplies do not sum to 0";
    return "infeasible: more must leave {" +
           abridged(std::ssize(cut), ", ", [&](Index i) { return words.label(cut[i]); }) +
           "} than its arcs can carry";
  }
  std::string text = "a feasible flow";
  if (value) text = "a flow of value " + decimal_text(*value, scale);
  if (cost) text = "a flow of cost " + decimal_text(*cost, cost_scale(*this, words.job()));
  return fmt::format("{}, on {} of {} arcs", text, std::ssize(flow) - std::ranges::count(flow, 0),
                     flow.size());
}

void draw_flow(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  const auto& found = answer.as<FlowAnswer>();
  const InputGraph& graph = *job.input.graph;
  const Column& capacities = graph.capacities.empty() ? graph.weights : graph.capacities;
  const bool has_capacities = !graph.capacities.empty() || graph.supplies.empty() || found.value;
  for (Vertex v = 0; v < graph.supplies.size() && !found.value; ++v) {
    if (graph.supplies[v] == 0) continue;
    drawing.vertices[v].terminal = true;
    drawing.vertices[v].note = "supply " + decimal_text(graph.supplies[v], graph.supplies.scale());
  }
  if (found.value && job.target) {
    drawing.vertices[job.source].terminal = drawing.vertices[*job.target].terminal = true;
  }
  for (const Vertex v : found.cut) drawing.vertices[v].mark = viz::Mark::highlight;
  for (Index arc = 0; arc < graph.arc_count(); ++arc) {
    viz::DrawnArc& drawn = drawing.arcs[arc];
    const Int128 flow = found.feasible ? found.flow[arc] : 0;
    const std::string cost = found.cost ? " at " + drawn.label : "";
    drawn.label = found.feasible ? decimal_text(flow, found.scale) : "";
    if (has_capacities) {
      drawn.label +=
          (found.feasible ? "/" : "") + decimal_text(capacities[arc], capacities.scale());
    }
    drawn.label += cost;
    if (flow != 0) drawn.mark = viz::Mark::answer;
    if (drawing.vertices[drawn.tail].mark == viz::Mark::highlight &&
        drawing.vertices[drawn.head].mark != viz::Mark::highlight) {
      drawn.mark = viz::Mark::highlight;
    }
  }
  if (found.feasible) {
    drawing.legend = {fmt::format("Blue: the arcs with flow. Labels are flow{}{}.",
                                  has_capacities ? "/capacity" : "", found.cost ? " at cost" : "")};
  } else {
    drawing.legend = {fmt::format("No flow meets the supplies. {}", has_capacities
                                                                        ? "Labels are capacities."
                                                                        : "Every capacity is 1.")};
  }
  if (!found.cut.empty()) drawing.legend.emplace_back("Orange: a cut, and the arcs that leave it.");
}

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
