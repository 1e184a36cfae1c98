#include <pram/lab/reference/replacement_paths.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/lab/reference/shortest_paths.hpp>

namespace pram::lab {
namespace {

// The lightest arc of each step. Throws unless the path is a simple one from the source to the
// target.
std::vector<ArcId> arcs_along(const Job& job, const std::vector<Vertex>& path) {
  const InputGraph& graph = *job.input.graph;
  std::vector<Index> place(graph.vertex_count(), -2);
  bool is_path = !path.empty() && path.front() == job.source && path.back() == job.target;
  for (Index i = 0; is_path && i < std::ssize(path); ++i) {
    is_path = path[i] >= 0 && path[i] < graph.vertex_count() && place[path[i]] < 0;
    if (is_path) place[path[i]] = i;
  }
  std::vector<ArcId> arcs(is_path ? path.size() - 1 : 0, no_arc);
  for (ArcId arc = 0; is_path && arc < graph.arc_count(); ++arc) {
    const Index i = place[graph.tails[arc]];
    if (place[graph.heads[arc]] != i + 1) continue;
    if (arcs[i] == no_arc || graph.weights[arc] < graph.weights[arcs[i]]) arcs[i] = arc;
  }
  if (is_path && std::ranges::count(arcs, no_arc) == 0) return arcs;
  throw CheckFailed("the answer's path is not a simple path from the source to the target");
}

}  // namespace

void verify_replacement_paths(const Job& job, const Answer& answer) {
  const InputGraph& graph = *job.input.graph;
  const SummaryWriter words(job);
  const auto& [path, replacement, second_shortest] = answer.as<ReplacementPathsAnswer>();
  const Int128 distance = reference_distances(graph, job.source)[*job.target];
  const std::vector<ArcId> arcs =
      distance == unreachable && path.empty() ? std::vector<ArcId>() : arcs_along(job, path);
  Int128 length = 0;
  for (const ArcId arc : arcs) length += graph.weights[arc];
  if (!path.empty() && length != distance)
    throw CheckFailed("the answer's path is not a shortest one");
  if (replacement.size() != arcs.size())
    throw CheckFailed("the answer does not have one distance for each arc of its path");

  Int128 least = unreachable;
  for (std::size_t i = 0; i < arcs.size(); ++i) {
    std::vector<ArcId> failed{arcs[i]};
    if (!graph.twins.empty()) failed.push_back(graph.twins[arcs[i]]);
    const Int128 wanted = reference_distances(graph, job.source, failed)[*job.target];
    least = std::min(least, wanted);
    if (replacement[i] == wanted) continue;
    throw CheckFailed(
        fmt::format("without the arc from {} to {} the distance is {}, but the answer has {}",
                    words.label(path[i]), words.label(path[i + 1]), words.weight(wanted),
                    words.weight(replacement[i])));
  }
  if (second_shortest != least) {
    throw CheckFailed(fmt::format("the second shortest path weighs {}, but the answer has {}",
                                  words.weight(least), words.weight(second_shortest)));
  }
}

}  // namespace pram::lab
