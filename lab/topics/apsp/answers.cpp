#include <pram/lab/topics/apsp/answers.hpp>

#include <algorithm>
#include <utility>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/viz/graph_drawing.hpp>

namespace pram::lab {

void AllPairsAnswer::json(JsonWriter& out) const {
  const Index n = out.job().input.n();
  out.list("vertices", n, [&](Index v) { return out.label(v); });
  out.list("matrix", n, [&](Index u) {
    return json_list(n, [&](Index v) { return out.weight(matrix[u * n + v]); });
  });
  if (parents.empty()) return;
  out.list("parents", n, [&](Index u) {
    return json_list(n, [&](Index v) { return out.label(parents[u * n + v]); });
  });
}

void AllPairsAnswer::csv(CsvWriter& out) const {
  const Index n = out.job().input.n();
  std::vector<std::string> labels(n);
  for (Index v = 0; v < n; ++v) labels[v] = out.label(v);
  parents.empty() ? out.row({"from", "to", "distance"})
                  : out.row({"from", "to", "distance", "parent"});
  for (Index i = 0; i < n * n; ++i) {
    const std::string distance = out.weight(matrix[i]);
    parents.empty() ? out.row({labels[i / n], labels[i % n], distance})
                    : out.row({labels[i / n], labels[i % n], distance, out.label(parents[i])});
  }
}

std::string AllPairsAnswer::summary(const SummaryWriter& words) const {
  const Job& job = words.job();
  std::string text = words.totals(matrix, "pairs");
  if (!job.target) return text;
  const Index row = job.source * job.input.n();
  return text + words.to_target(matrix[row + *job.target]) +
         (parents.empty() ? "" : way_to_target(words, std::span(parents).subspan(row)));
}

void draw_all_pairs(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  const auto* pairs = answer.find<AllPairsAnswer>();
  if (pairs == nullptr) return draw_shortest_paths(job, answer, drawing);
  const InputGraph& graph = *job.input.graph;
  const Index n = graph.vertex_count();
  const auto row = pairs->matrix.begin() + job.source * n;
  std::vector<Vertex> parents(n, no_vertex);
  for (bool grew = true; std::exchange(grew, false);) {
    for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
      const Vertex tail = graph.tails[arc];
      const Vertex head = graph.heads[arc];
      if ((tail == job.source || parents[tail] != no_vertex) && head != job.source &&
          parents[head] == no_vertex && row[tail] + graph.weights[arc] == row[head]) {
        parents[head] = tail;
        grew = true;
      }
    }
  }
  draw_shortest_paths(job, SingleSourceAnswer{{row, row + n}, parents}, drawing);
}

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
  std::vector<Vertex> before(graph.vertex_count(), no_vertex);
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    before[cycle[(i + 1) % cycle.size()]] = cycle[i];
    drawing.vertices[cycle[i]].mark = viz::Mark::highlight;
    drawing.vertices[cycle[i]].note = "#" + std::to_string(i + 1);
  }
  for (const ArcId arc : lightest_arcs_into(graph, before)) {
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
