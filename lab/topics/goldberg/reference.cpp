#include <pram/lab/topics/goldberg/reference.hpp>

#include <fmt/core.h>

#include <pram/lab/topics/reachability/answers.hpp>
#include <pram/lab/topics/sssp/reference.hpp>

namespace pram::lab {

void verify_limited(const Job& job, const Answer& answer) {
  const InputGraph& graph = *job.input.graph;
  const std::vector<Int128>& given = answer.as<DistancesAnswer>().distances;
  if (std::ssize(given) != graph.vertex_count()) {
    throw CheckFailed("the answer does not have one distance for each vertex");
  }
  const int scale = graph.weights.scale();
  const auto within_limit = [&](Int128 distance) {
    const Int128 magnitude = distance < 0 ? -distance : distance;
    return magnitude == 0 || (magnitude - 1) / power_of_ten(scale) < job.parameter("L");
  };
  const auto text = [&](Int128 distance) {
    return distance == unreachable ? "none" : decimal_text(distance, scale);
  };
  const std::vector<Int128> distances = reference_distances(graph, job.source);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const Int128 wanted = within_limit(distances[v]) ? distances[v] : unreachable;
    if (given[v] == wanted) continue;
    throw CheckFailed(fmt::format("the limited distance to {} is {}, but the answer has {}",
                                  graph.labels[v], text(wanted), text(given[v])));
  }
}

}  // namespace pram::lab
