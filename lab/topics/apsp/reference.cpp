#include <pram/lab/topics/apsp/reference.hpp>

#include <fmt/core.h>

#include <pram/lab/topics/sssp/reference.hpp>

namespace pram::lab {
namespace {

void require_no_negative_cycle_anywhere(const InputGraph& graph) {
  std::vector<bool> reached(graph.vertex_count());
  for (Vertex source = 0; source < graph.vertex_count(); ++source) {
    if (reached[source]) continue;
    const std::vector<Int128> distances = reference_distances(graph, source);
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      if (distances[v] != unreachable) reached[v] = true;
    }
  }
}

void require_no_negative_cycle_below(const InputGraph& graph, Index arcs) {
  std::vector<std::vector<ArcId>> out(graph.vertex_count());
  for (ArcId arc = 0; arc < graph.arc_count(); ++arc) out[graph.tails[arc]].push_back(arc);
  for (Vertex source = 0; source < graph.vertex_count(); ++source) {
    std::vector<Int128> best(graph.vertex_count(), unreachable);
    best[source] = 0;
    std::vector<std::pair<Vertex, Int128>> walks{{source, 0}};
    for (Index hops = 1; hops < arcs; ++hops) {
      std::vector<std::pair<Vertex, Int128>> longer;
      for (const auto& [end, weight] : walks) {
        for (const ArcId arc : out[end]) {
          Int128& known = best[graph.heads[arc]];
          if (weight + graph.weights[arc] >= known) continue;
          known = weight + graph.weights[arc];
          longer.emplace_back(graph.heads[arc], known);
        }
      }
      if (best[source] < 0) {
        throw CheckFailed(fmt::format("the answer has {} arcs, but {} make a negative cycle at {}",
                                      arcs, hops, graph.labels[source]));
      }
      std::erase_if(longer, [&](const auto& walk) { return walk.second != best[walk.first]; });
      walks = std::move(longer);
    }
  }
}

}  // namespace

void verify_shortest_negative_cycle(const Job& job, const Answer& answer) {
  const InputGraph& graph = *job.input.graph;
  const auto& [cycle, weight] = answer.as<CycleAnswer>();
  if (cycle.empty()) return require_no_negative_cycle_anywhere(graph);
  if (cycle_weight(graph, cycle) != weight) throw CheckFailed("the cycle has another weight");
  if (weight >= 0) throw CheckFailed("the cycle is not negative");
  require_no_negative_cycle_below(graph, std::ssize(cycle));
}

void verify_all_pairs(const Job& job, const Answer& answer) {
  const InputGraph& graph = *job.input.graph;
  if (const auto* negative = answer.find<NegativeCycleAnswer>()) {
    return verify_negative_cycle(graph, negative->cycle);
  }
  const auto& [matrix, parents] = answer.as<AllPairsAnswer>();
  const Index n = graph.vertex_count();
  if (std::ssize(matrix) != n * n || (!parents.empty() && parents.size() != matrix.size())) {
    throw CheckFailed("the answer is not an n × n matrix");
  }
  for (Vertex u = 0; u < n; ++u) {
    const std::vector<Int128> wanted = reference_distances(graph, u);
    verify_row(graph, u, std::span(matrix).subspan(u * n), wanted);
    if (parents.empty()) continue;
    const auto row = parents.begin() + u * n;
    verify_parents(graph, u, {wanted, {row, row + n}});
  }
}

}  // namespace pram::lab
