#include <pram/lab/catalog/reachability.hpp>

#include <cmath>

#include <fmt/core.h>

#include <pram/lab/catalog/answers/distances.hpp>
#include <pram/lab/catalog/answers/reachability.hpp>
#include <pram/viz/graph_drawing.hpp>

namespace pram::lab {

Parameter sources_parameter() {
  return {.name = "sources",
          .summary = "how many vertices start: the source and those after it in the input (1)",
          .fallback = [](const Job&) -> Int { return 1; }};
}

std::vector<Vertex> sources_of(const Job& job) {
  const Index n = job.input.n();
  const Int count = job.parameter("sources");
  if (count > n) {
    throw BadInput(fmt::format("sources={} is more than the number of vertices, {}", count, n));
  }
  std::vector<Vertex> sources(count);
  for (Index i = 0; i < count; ++i) sources[i] = static_cast<Vertex>((job.source + i) % n);
  return sources;
}

double likely_shortcuts(const InputGraph& graph, std::vector<Vertex> sources) {
  const RowOrder rows = row_order(graph);
  const auto n = static_cast<double>(graph.vertex_count());
  std::vector<Vertex> level = std::move(sources);
  std::vector<bool> seen(graph.vertex_count());
  for (const Vertex v : level) seen[v] = true;
  for (int depth = 0; !level.empty(); ++depth) {
    if (depth > 3 * std::sqrt(n)) return 1.5 * n * std::log2(n);
    for (const Vertex u : std::exchange(level, {})) {
      for (ArcId i = rows.offsets[u]; i < rows.offsets[u + 1]; ++i) {
        const Vertex v = graph.heads[rows.ids[i]];
        if (!seen[v]) level.push_back(v);
        seen[v] = true;
      }
    }
  }
  return 0;
}

void draw_reached(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  const std::vector<Vertex>& origins = answer.as<ReachedAnswer>().origins;
  const bool several = job.parameter("sources") > 1;
  for (Vertex v = 0; v < std::ssize(origins); ++v) {
    viz::DrawnVertex& vertex = drawing.vertices[v];
    const bool reached = origins[v] != no_vertex;
    vertex.mark = reached ? viz::Mark::answer : viz::Mark::absent;
    vertex.terminal = origins[v] == v;
    if (!reached) vertex.note = "unreached";
    if (reached && several) vertex.note = "from " + drawing.vertices[origins[v]].name;
  }
  drawing.legend = {several ? "Blue: what the sources reach." : "Blue: what the source reaches."};
}

void draw_components(const Job& /*job*/, const Answer& answer, viz::GraphDrawing& drawing) {
  const auto& found = answer.as<ComponentsAnswer>();
  for (int number = 0; const std::vector<Vertex>& members : found.components()) {
    ++number;
    for (const Vertex v : members) {
      drawing.vertices[v].note = fmt::format("#{}", number);
      if (members.size() > 1) drawing.vertices[v].mark = viz::Mark::answer;
    }
  }
  for (viz::DrawnArc& arc : drawing.arcs) {
    if (found.lowest[arc.tail] == found.lowest[arc.head]) arc.mark = viz::Mark::answer;
  }
  drawing.legend = {"Blue: the arcs inside strongly connected components."};
  if (drawing.has_labels()) drawing.legend[0] += " # is the component.";
}

void draw_distances(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  const std::vector<Int128>& distances = answer.as<DistancesAnswer>().distances;
  const int scale = job.input.graph->weights.scale();
  for (Vertex v = 0; v < std::ssize(distances); ++v) {
    const bool reached = distances[v] != unreachable;
    drawing.vertices[v].mark = reached ? viz::Mark::answer : viz::Mark::absent;
    drawing.vertices[v].note = reached ? "d = " + decimal_text(distances[v], scale) : "unreached";
  }
  drawing.vertices[job.source].terminal = true;
  drawing.legend = {"Blue: the vertices for which the answer has a distance."};
}

}  // namespace pram::lab
