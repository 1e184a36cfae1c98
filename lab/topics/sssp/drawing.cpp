// A tree of shortest paths, or a negative cycle, on the drawing of its graph.
#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include <pram/lab/catalog/drawing.hpp>
#include <pram/lab/topics/sssp/answers.hpp>
#include <pram/viz/wording.hpp>

namespace pram::lab {
namespace {

using viz::Mark;

std::string drawn_name(const Job& job, Vertex v) {
  return viz::shortened(job.input.graph->drawn_name(v), 20);
}

void draw_negative_cycle(const InputGraph& graph, const std::vector<Vertex>& cycle,
                         viz::GraphDrawing& drawing) {
  std::vector<Vertex> before(graph.vertex_count(), no_vertex);
  for (Vertex last = cycle.back(); const Vertex v : cycle) before[v] = std::exchange(last, v);
  const std::vector<ArcId> arcs = lightest_arcs_into(graph, before);
  Int128 total = 0;
  for (int place = 0; const Vertex v : cycle) {
    drawing.vertices[v].mark = drawing.arcs[arcs[v]].mark = Mark::highlight;
    drawing.vertices[v].note = fmt::format("#{}", ++place);
    total += graph.weights[arcs[v]];
  }
  drawing.legend = {fmt::format("Orange and heavy: a negative cycle of {}, of weight {}.",
                                viz::counted(std::ssize(cycle), "arc"),
                                decimal_text(total, graph.weights.scale()))};
  drawing.most_wanted = cycle;
}

// By distance, and parents before their children at the same distance.
std::vector<Vertex> by_distance(Vertex source, const SingleSourceAnswer& tree) {
  std::vector<std::vector<Vertex>> children(tree.parents.size());
  for (Vertex v = 0; v < std::ssize(tree.parents); ++v) {
    if (tree.parents[v] != no_vertex) children[tree.parents[v]].push_back(v);
  }
  std::vector<Vertex> order{source};
  for (std::size_t i = 0; i < order.size(); ++i) {
    const std::vector<Vertex>& next = children[order[i]];
    order.insert(order.end(), next.begin(), next.end());
  }
  std::ranges::stable_sort(order, {}, [&](Vertex v) { return tree.distances[v]; });
  return order;
}

void draw_way_to_target(const Job& job, const SingleSourceAnswer& tree,
                        const std::vector<ArcId>& arcs, viz::GraphDrawing& drawing) {
  const Vertex target = *job.target;
  std::vector<Vertex> path;
  drawing.vertices[target].terminal = true;
  if (tree.distances[target] == unreachable) {
    drawing.legend.push_back(fmt::format("There is no path to {}.", drawn_name(job, target)));
  } else {
    for (Vertex v = target; v != no_vertex; v = tree.parents[v]) {
      path.push_back(v);
      drawing.vertices[v].mark = Mark::highlight;
      if (arcs[v] != no_arc) drawing.arcs[arcs[v]].mark = Mark::highlight;
    }
    drawing.legend.push_back(
        fmt::format("Orange and heavy: the path to {}, of length {}.", drawn_name(job, target),
                    decimal_text(tree.distances[target], job.input.graph->weights.scale())));
  }
  path.insert(path.end(), {target, job.source});
  drawing.most_wanted.insert(drawing.most_wanted.begin(), path.rbegin(), path.rend());
}

}  // namespace

void draw_shortest_paths(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  const InputGraph& graph = *job.input.graph;
  if (const auto* negative = answer.find<NegativeCycleAnswer>()) {
    return draw_negative_cycle(graph, negative->cycle, drawing);
  }
  const auto& tree = answer.as<SingleSourceAnswer>();
  const std::vector<ArcId> arcs = lightest_arcs_into(graph, tree.parents);
  drawing.most_wanted = by_distance(job.source, tree);
  for (viz::DrawnVertex& vertex : drawing.vertices)
    vertex = {vertex.name, "unreached", Mark::absent};
  const auto shaded =
      static_cast<double>(std::min(drawing.most_wanted.size(), viz::most_drawn_vertices));
  for (int place = 0; const Vertex v : drawing.most_wanted) {
    drawing.vertices[v].mark = Mark::answer;
    drawing.vertices[v].note = fmt::format("#{} · d = {}", ++place,
                                           decimal_text(tree.distances[v], graph.weights.scale()));
    if (arcs[v] == no_arc) continue;
    drawing.arcs[arcs[v]].mark = Mark::answer;
    drawing.arcs[arcs[v]].progress = std::min(place / shaded, 1.);
  }
  drawing.vertices[job.source].terminal = true;
  drawing.legend = {
      fmt::format("Blue: the tree of shortest paths from {}.", drawn_name(job, job.source))};
  if (job.target) draw_way_to_target(job, tree, arcs, drawing);
  merge_twins(graph, drawing);
  drawing.legend[0] +=
      drawing.has_labels() ? " # is the order by distance d." : " Nearer is darker.";
}

}  // namespace pram::lab
