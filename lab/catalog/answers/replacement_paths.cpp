#include <pram/lab/catalog/answers/replacement_paths.hpp>

#include <algorithm>

#include <pram/lab/catalog/answer_writers.hpp>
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

void draw_replacement_paths(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  const auto& [path, replacement, second] = answer.as<ReplacementPathsAnswer>();
  const InputGraph& graph = *job.input.graph;
  const SummaryWriter words(job);
  drawing.vertices[job.source].terminal = drawing.vertices[*job.target].terminal = true;
  std::vector<Index> place(graph.vertex_count(), -2);
  for (Index i = 0; const Vertex v : path) {
    place[v] = i++;
    drawing.vertices[v].mark = viz::Mark::highlight;
  }
  std::vector<ArcId> lightest(replacement.size(), no_arc);
  for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
    const Index i = place[graph.tails[arc]];
    if (place[graph.heads[arc]] != i + 1) continue;
    if (lightest[i] == no_arc || graph.weights[arc] < graph.weights[lightest[i]]) lightest[i] = arc;
  }
  for (Index i = 0; const ArcId arc : lightest) {
    drawing.arcs[arc].mark = viz::Mark::highlight;
    drawing.arcs[arc].label += " (" + words.weight(replacement[i++]) + ")";
  }
  drawing.legend = {path.empty() ? "There is no path to the target."
                                 : "Orange and heavy: a shortest path."};
  if (!replacement.empty() && drawing.has_labels())
    drawing.legend[0] += " In brackets: the distance without that arc.";
}

}  // namespace pram::lab
