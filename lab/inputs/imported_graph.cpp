#include <pram/lab/inputs/imported_graph.hpp>

#include <pram/lab/inputs/formats/reader.hpp>
#include <pram/lab/inputs/limits.hpp>
#include <pram/lab/inputs/undirected.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab::detail {

ImportedGraph::ImportedGraph(Index vertices, std::optional<Index> round)
    : input_{.origin = "the Boost graph",
             .graph = InputGraph{.labels = Labels::numbered(vertices, 0)}},
      round_(round) {
  if (vertices == 0) throw BadInput(input_.origin + " has no vertices");
  if (const auto why = why_too_large(vertices, 0)) throw BadInput(*why);
}

void ImportedGraph::add_arc(Index tail, Index head, std::string_view weight) {
  InputGraph& graph = *input_.graph;
  const auto place = [&] { return fmt::format("{}, edge ({}, {})", input_.origin, tail, head); };
  if (std::min(tail, head) < 0 || std::max(tail, head) >= graph.vertex_count()) {
    throw BadInput(place() + ": vertex_index must run from 0 to num_vertices - 1");
  }
  if (graph.arc_count() == max_arcs) throw BadInput(*why_too_large(0, max_arcs + 1));
  if (const auto why = try_append(graph.weights, weight, "weight", round_)) {
    throw BadInput(place() + ": " + *why);
  }
  if (graph.weights[graph.arc_count()] < 0 && input_.first_negative_weight.empty()) {
    input_.first_negative_weight = place();
  }
  graph.tails.push_back(static_cast<Vertex>(tail));
  graph.heads.push_back(static_cast<Vertex>(head));
}

void ImportedGraph::make_undirected() {
  lab::make_undirected(*input_.graph);
}

}  // namespace pram::lab::detail
