#include <pram/lab/topics/replacement/answers.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/lab/topics/sssp/answers.hpp>
#include <pram/viz/graph_drawing.hpp>

namespace pram::lab {

void ReplacementPathsAnswer::json(JsonWriter& out) const {
  out.field("path", path.empty() ? "null" : out.labels(path));
  out.list("replacement", std::ssize(replacement),
           [&](Index i) { return out.weight(replacement[i]); });
  out.field("second_shortest", out.weight(second_shortest));
}

void ReplacementPathsAnswer::csv(CsvWriter& out) const {
  out.row({"tail", "head", "replacement"});
  for (Index i = 0; i < std::ssize(replacement); ++i) {
    out.row({out.label(path[i]), out.label(path[i + 1]), out.weight(replacement[i])});
  }
}

std::string ReplacementPathsAnswer::summary(const SummaryWriter& words) const {
  if (path.empty())
    return "no path from " + words.label(words.job().source) + " to " +
           words.label(*words.job().target);
  if (replacement.empty()) return "the source is the target";
  return "path " + words.walk(path) + summary_break + "without each arc: " +
         abridged(std::ssize(replacement), " ",
                  [&](Index i) { return words.weight(replacement[i]); }) +
         summary_break + "second shortest: " + words.weight(second_shortest);
}

std::vector<ArcId> lightest_arcs_along(const InputGraph& graph, const std::vector<Vertex>& path) {
  std::vector<Vertex> before(graph.vertex_count(), no_vertex);
  for (std::size_t i = 1; i < path.size(); ++i) before[path[i]] = path[i - 1];
  const std::vector<ArcId> into = lightest_arcs_into(graph, before);
  std::vector<ArcId> arcs;
  for (std::size_t i = 1; i < path.size(); ++i) arcs.push_back(into[path[i]]);
  return arcs;
}

void draw_replacement_paths(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  const auto& [path, replacement, second] = answer.as<ReplacementPathsAnswer>();
  const InputGraph& graph = *job.input.graph;
  const SummaryWriter words(job);
  drawing.vertices[job.source].terminal = drawing.vertices[*job.target].terminal = true;
  for (const Vertex v : path) drawing.vertices[v].mark = viz::Mark::highlight;
  for (Index i = 0; const ArcId arc : lightest_arcs_along(graph, path)) {
    drawing.arcs[arc].mark = viz::Mark::highlight;
    drawing.arcs[arc].label += " (" + words.weight(replacement[i++]) + ")";
  }
  drawing.legend = {path.empty() ? "There is no path to the target."
                                 : "Orange and heavy: a shortest path."};
  if (!replacement.empty() && drawing.has_labels())
    drawing.legend[0] += " In brackets: the distance without that arc.";
}

void VertexCyclesAnswer::json(JsonWriter& out) const {
  out.by_label("weights", [&](Index v) { return out.weight(weights[v]); });
}

void VertexCyclesAnswer::csv(CsvWriter& out) const {
  out.row({"vertex", "weight"});
  for (Index v = 0; v < std::ssize(weights); ++v) out.row({out.label(v), out.weight(weights[v])});
}

std::string VertexCyclesAnswer::summary(const SummaryWriter& words) const {
  std::vector<Int128> found = weights;
  std::erase(found, unreachable);
  if (found.empty()) return "no cycle";
  return fmt::format("{} of {} vertices lie on a cycle; their lightest weigh from {} to {}",
                     found.size(), weights.size(), words.weight(std::ranges::min(found)),
                     words.weight(std::ranges::max(found)));
}

void draw_vertex_cycles(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  for (Index v = 0; const Int128 weight : answer.as<VertexCyclesAnswer>().weights) {
    viz::DrawnVertex& vertex = drawing.vertices[v++];
    vertex.mark = weight == unreachable ? viz::Mark::absent : viz::Mark::answer;
    vertex.note = SummaryWriter(job).weight(weight);
  }
  drawing.legend = {"Blue: vertices on a cycle."};
  if (drawing.has_labels()) drawing.legend[0] += " Below each name: the weight of its lightest.";
}

}  // namespace pram::lab
