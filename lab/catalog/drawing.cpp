#include <pram/lab/catalog/drawing.hpp>

namespace pram::lab {

viz::GraphDrawing drawing_of(const Algorithm& algorithm, const Job& job, const Answer& answer) {
  const InputGraph& graph = *job.input.graph;
  viz::GraphDrawing drawing;
  drawing.places = graph.places;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    drawing.vertices.push_back({graph.drawn_name(v)});
  }
  for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
    drawing.arcs.push_back({graph.tails[arc], graph.heads[arc],
                            decimal_text(graph.weights[arc], graph.weights.scale())});
  }
  algorithm.marker()(job, answer, drawing);
  if (drawing.most_wanted.empty()) {
    for (Vertex v = 0; v < std::ssize(drawing.vertices); ++v) {
      const viz::DrawnVertex& vertex = drawing.vertices[v];
      if (vertex.terminal || vertex.mark >= viz::Mark::answer) drawing.most_wanted.push_back(v);
    }
  }
  merge_twins(graph, drawing);
  viz::cut_to_size(drawing);
  return drawing;
}

void merge_twins(const InputGraph& graph, viz::GraphDrawing& drawing) {
  if (graph.twins.size() != drawing.arcs.size()) return;
  std::vector<viz::DrawnArc> kept;
  for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
    viz::DrawnArc own = drawing.arcs[arc];
    const ArcId twin = graph.twins[arc];
    own.both_ways = own.mark == viz::Mark::plain;
    if (!own.both_ways || (arc <= twin && drawing.arcs[twin].mark == viz::Mark::plain))
      kept.push_back(own);
  }
  drawing.arcs = std::move(kept);
}

}  // namespace pram::lab
