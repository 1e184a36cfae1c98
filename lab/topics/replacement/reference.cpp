#include <pram/lab/topics/replacement/reference.hpp>

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/lab/topics/sssp/reference.hpp>

namespace pram::lab {
namespace {

// The lightest arc of each step. Throws unless the path is a simple one from the source to the
// target.
std::vector<ArcId> arcs_along(const Job& job, const std::vector<Vertex>& path) {
  const InputGraph& graph = *job.input.graph;
  std::set<Vertex> seen;
  const auto is_new = [&](Vertex v) {
    return v >= 0 && v < graph.vertex_count() && seen.insert(v).second;
  };
  if (!path.empty() && path.front() == job.source && path.back() == job.target &&
      std::ranges::all_of(path, is_new)) {
    std::vector<ArcId> arcs = lightest_arcs_along(graph, path);
    if (std::ranges::count(arcs, no_arc) == 0) return arcs;
  }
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

namespace {

bool wants_undirected_cycles(const Job& job) {
  return job.choice("form") == "undirected";
}

std::vector<Int128> lightest_cycles_by_vertex(const Job& job) {
  const InputGraph& graph = *job.input.graph;
  std::vector<Int128> lightest(graph.vertex_count(), unreachable);
  const auto close = [&](ArcId arc, const std::vector<Int128>& from_head) {
    const Int128 back = from_head[graph.tails[arc]];
    if (back == unreachable) return;
    for (const Vertex end : {graph.tails[arc], graph.heads[arc]})
      lightest[end] = std::min(lightest[end], back + graph.weights[arc]);
  };
  if (wants_undirected_cycles(job)) {
    for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
      if (arc < graph.twins[arc])
        close(arc, reference_distances(graph, graph.heads[arc], {arc, graph.twins[arc]}));
    }
    return lightest;
  }
  for (Vertex head = 0; head < graph.vertex_count(); ++head) {
    const std::vector<Int128> from_head = reference_distances(graph, head);
    for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
      if (graph.heads[arc] == head) close(arc, from_head);
    }
  }
  return lightest;
}

// A cycle on fewer than three vertices needs two different edges.
Int128 undirected_cycle_weight(const InputGraph& graph, const std::vector<Vertex>& cycle) {
  if (cycle.size() > 2) return cycle_weight(graph, cycle);
  std::vector<Int128> parallel;
  for (ArcId arc = 0; cycle.size() == 2 && cycle[0] != cycle[1] && arc < graph.arc_count(); ++arc) {
    if (graph.tails[arc] == cycle[0] && graph.heads[arc] == cycle[1])
      parallel.push_back(graph.weights[arc]);
  }
  if (parallel.size() < 2) throw CheckFailed("the cycle is a loop, or uses an edge twice");
  std::ranges::sort(parallel);
  return parallel[0] + parallel[1];
}

}  // namespace

void verify_all_nodes_cycles(const Job& job, const Answer& answer) {
  const std::vector<Int128>& given = answer.as<VertexCyclesAnswer>().weights;
  const std::vector<Int128> wanted = lightest_cycles_by_vertex(job);
  if (given.size() != wanted.size())
    throw CheckFailed("the answer does not have one weight for each vertex");
  const Index v = std::ranges::mismatch(given, wanted).in1 - given.begin();
  if (v == std::ssize(given)) return;
  const SummaryWriter words(job);
  throw CheckFailed(fmt::format("the lightest cycle through {} weighs {}, but the answer has {}",
                                words.label(v), words.weight(wanted[v]), words.weight(given[v])));
}

void verify_min_weight_cycle(const Job& job, const Answer& answer) {
  const InputGraph& graph = *job.input.graph;
  const auto& [cycle, weight] = answer.as<CycleAnswer>();
  const SummaryWriter words(job);
  if (const Int128 wanted = std::ranges::min(lightest_cycles_by_vertex(job)); weight != wanted) {
    throw CheckFailed(fmt::format("the lightest cycle weighs {}, but the answer has {}",
                                  words.weight(wanted), words.weight(weight)));
  }
  const Int128 walked = cycle.empty()                  ? unreachable
                        : wants_undirected_cycles(job) ? undirected_cycle_weight(graph, cycle)
                                                       : cycle_weight(graph, cycle);
  if (walked != weight) throw CheckFailed("the answer's cycle does not have the answer's weight");
}

}  // namespace pram::lab
