#include <pram/lab/catalog/answers/cycle.hpp>

#include <algorithm>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/viz/graph_drawing.hpp>

namespace pram::lab {

void CycleAnswer::json(JsonWriter& out) const {
  out.field("cycle", cycle.empty() ? "null" : out.labels(cycle));
  out.field("weight", out.weight(weight));
}

void CycleAnswer::csv(CsvWriter& out) const {
  out.row({"cycle", "weight"});
  for (const Vertex v : cycle) out.row({out.label(v), out.weight(weight)});
}

std::string CycleAnswer::summary(const SummaryWriter& words) const {
  if (cycle.empty()) return "no such cycle";
  return "cycle " + words.round_trip(cycle) + ", of weight " + words.weight(weight);
}

void draw_cycle(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  const InputGraph& graph = *job.input.graph;
  const auto& [cycle, weight] = answer.as<CycleAnswer>();
  if (cycle.empty()) {
    drawing.legend = {"There is no such cycle."};
    return;
  }
  std::vector<Vertex> next(graph.vertex_count(), no_vertex);
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    next[cycle[i]] = cycle[(i + 1) % cycle.size()];
    drawing.vertices[cycle[i]].mark = viz::Mark::highlight;
    drawing.vertices[cycle[i]].note = "#" + std::to_string(i + 1);
  }
  std::vector<ArcId> lightest(graph.vertex_count(), no_arc);
  for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
    ArcId& best = lightest[graph.tails[arc]];
    if (next[graph.tails[arc]] != graph.heads[arc]) continue;
    if (best == no_arc || graph.weights[arc] < graph.weights[best]) best = arc;
  }
  for (const ArcId arc : lightest) {
    if (arc != no_arc) drawing.arcs[arc].mark = viz::Mark::highlight;
  }
  drawing.legend = {"Orange and heavy: the cycle, of weight " +
                    decimal_text(weight, graph.weights.scale()) + "."};
}

void draw_undirected_cycle(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  draw_cycle(job, answer, drawing);
  const InputGraph& graph = *job.input.graph;
  const std::vector<Vertex>& cycle = answer.as<CycleAnswer>().cycle;
  if (cycle.size() != 2) return;
  // Out along the lightest of the parallel edges, and back along the next.
  std::vector<ArcId> parallel;
  for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
    drawing.arcs[arc].mark = viz::Mark::plain;
    if (graph.tails[arc] == cycle[0] && graph.heads[arc] == cycle[1]) parallel.push_back(arc);
  }
  std::ranges::stable_sort(parallel, {}, [&](ArcId arc) -> Int128 { return graph.weights[arc]; });
  drawing.arcs[parallel.at(0)].mark = viz::Mark::highlight;
  drawing.arcs[graph.twins[parallel.at(1)]].mark = viz::Mark::highlight;
}

}  // namespace pram::lab
