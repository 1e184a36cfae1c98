#include <pram/lab/topics/sensitivity/reference.hpp>

#include <algorithm>
#include <array>
#include <map>

#include <fmt/core.h>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/lab/topics/sssp/reference.hpp>

namespace pram::lab {
namespace {

std::vector<Int128> distances_without_lightest(const InputGraph& graph, const Query& query) {
  std::vector<ArcId> deleted;
  for (ArcId i = 0; i < graph.arc_count(); ++i) {
    if (graph.tails[i] != query.tail || graph.heads[i] != query.head) continue;
    if (deleted.empty() || graph.weights[i] < graph.weights[deleted[0]]) deleted = {i};
  }
  return reference_distances(graph, query.from, deleted);
}

// A second path lacks some arc of the first.
std::vector<Int128> second_paths_from(const InputGraph& graph, Vertex source) {
  const std::vector<ArcId> tree = reference_tree(graph, source);
  std::vector<std::vector<Vertex>> below(tree.size());
  for (Vertex y = 0; y < graph.vertex_count(); ++y) {
    for (Vertex v = y; tree[v] != no_arc; v = graph.tails[tree[v]]) below[v].push_back(y);
  }
  std::vector<Int128> second(tree.size(), unreachable);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (tree[v] == no_arc) continue;
    const std::vector<Int128> without = reference_distances(graph, source, {tree[v]});
    for (const Vertex y : below[v]) second[y] = std::min(second[y], without[y]);
  }
  return second;
}

}  // namespace

void verify_oracle(const Job& job, const Answer& answer) {
  const InputGraph& graph = *job.input.graph;
  const auto& given = answer.as<OracleAnswer>();
  const std::vector<Query>& queries =
      given_queries(job) != nullptr ? *given_queries(job) : given.queries;
  if (given.distances.size() != queries.size()) {
    throw CheckFailed("the answer does not have one distance for each query");
  }
  std::map<std::array<Vertex, 3>, std::vector<std::size_t>> by_search;
  for (std::size_t i = 0; i < queries.size(); ++i) {
    by_search[{queries[i].from, queries[i].tail, queries[i].head}].push_back(i);
  }
  for (const auto& [search, members] : by_search) {
    const std::vector<Int128> wanted = distances_without_lightest(graph, queries[members[0]]);
    for (const std::size_t i : members) {
      const Query& query = queries[i];
      if (given.distances[i] == wanted[query.to]) continue;
      throw CheckFailed(fmt::format(
          "the distance from {} to {} without the arc {} -> {} is {}, but the answer has {}",
          graph.labels[query.from], graph.labels[query.to], graph.labels[query.tail],
          graph.labels[query.head], SummaryWriter(job).weight(wanted[query.to]),
          SummaryWriter(job).weight(given.distances[i])));
    }
  }
}

void verify_second_paths(const Job& job, const Answer& answer) {
  const InputGraph& graph = *job.input.graph;
  const std::vector<Int128>& matrix = answer.as<SecondPathsAnswer>().pairs.matrix;
  const Index n = graph.vertex_count();
  if (std::ssize(matrix) != n * n) throw CheckFailed("the answer is not an n × n matrix");
  for (Vertex x = 0; x < n; ++x) {
    const std::vector<Int128> wanted = second_paths_from(graph, x);
    for (Vertex y = 0; y < n; ++y) {
      if (matrix[x * n + y] == wanted[y]) continue;
      throw CheckFailed(fmt::format("the second path from {} to {} is {}, but the answer has {}",
                                    graph.labels[x], graph.labels[y],
                                    SummaryWriter(job).weight(wanted[y]),
                                    SummaryWriter(job).weight(matrix[x * n + y])));
    }
  }
}

}  // namespace pram::lab
