#include <map>
#include <set>
#include <tuple>

#include <pram/lab/catalog/drawing.hpp>
#include <pram/lab/topics/forms/answers.hpp>
#include <pram/lab/topics/forms/meanings.hpp>
#include <pram/lab/topics/forms/plain.hpp>
#include <pram/lab/topics/sssp/answers.hpp>

namespace pram::lab {
namespace {

// Of parallel arcs, as many as the answer lists.
void mark_listed_edges(const InputGraph& graph, const Answer& answer, viz::GraphDrawing& drawing) {
  std::multiset<std::tuple<Vertex, Vertex, Int128>> listed;
  for (const PlainEdge& edge : edges_of(answer)) listed.emplace(edge.tail, edge.head, edge.weight);
  for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
    const auto found = listed.find({graph.tails[arc], graph.heads[arc], graph.weights[arc]});
    if (found == listed.end()) continue;
    listed.erase(found);
    drawing.arcs[arc].mark = viz::Mark::answer;
  }
  drawing.legend = {"Blue: the edges of the answer."};
  if (listed.empty()) return;
  drawing.legend.push_back("Not drawn: " + std::to_string(listed.size()) +
                           " that the input lacks.");
}

}  // namespace

void registry_detail::draw_any_answer(const Job& job, const Answer& answer,
                                      viz::GraphDrawing& drawing) {
  if (answer.find<SingleSourceAnswer>() != nullptr ||
      answer.find<NegativeCycleAnswer>() != nullptr) {
    return draw_shortest_paths(job, answer, drawing);
  }
  using enum ShapedAnswer::Shape;
  const auto* found = answer.find<ShapedAnswer>();
  const InputGraph& graph = *job.input.graph;
  switch (found == nullptr ? matrix : found->shape) {
    case edges:
      return mark_listed_edges(graph, answer, drawing);
    case vertex_set:
      for (const Int v : found->values) drawing.vertices[v].mark = viz::Mark::answer;
      drawing.legend = {"Blue: the vertices of the answer."};
      return;
    case labelling:
    case vertex_values: {
      std::map<Int, int> regions;
      for (Vertex v = 0; v < graph.vertex_count(); ++v) {
        const Int value = found->values[v];
        viz::DrawnVertex& vertex = drawing.vertices[v];
        if (found->shape == vertex_values) {
          vertex.note = decimal_text(value, found->scale);
        } else if (value != no_vertex) {
          vertex.note = graph.drawn_name(static_cast<Vertex>(value));
          vertex.region = regions.emplace(value, static_cast<int>(regions.size())).first->second;
        }
      }
      if (drawing.has_labels()) drawing.legend = {"Below each vertex: what the answer gives it."};
      if (!regions.empty()) drawing.legend.emplace_back("Equal labels have one colour, of eight.");
      return;
    }
    default:
      drawing.legend = {"The answer names no vertices or edges, so this is the input alone."};
  }
}

}  // namespace pram::lab
