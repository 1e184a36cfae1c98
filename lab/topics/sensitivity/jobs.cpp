#include <pram/lab/topics/sensitivity/jobs.hpp>

#include <algorithm>
#include <map>

#include <fmt/core.h>

#include <pram/algorithms/sensitivity/perturbation.hpp>
#include <pram/lab/catalog/execute.hpp>
#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/inputs/draft.hpp>
#include <pram/lab/inputs/text/words.hpp>
#include <pram/lab/topics/sssp/reference.hpp>

namespace pram::lab {
namespace {

// Moves the query's target to a vertex that its source reaches, and its arc onto the way there.
void aim_at_shortest_path(const InputGraph& graph, InputRandom& random, Query& query) {
  const std::vector<ArcId> tree = reference_tree(graph, query.from);
  std::vector<Vertex> reached;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (tree[v] != no_arc) reached.push_back(v);
  }
  if (reached.empty()) return;
  query.to = reached[random.vertex(std::ssize(reached))];
  std::vector<ArcId> path;
  for (Vertex v = query.to; v != query.from; v = graph.tails[tree[v]]) path.push_back(tree[v]);
  const ArcId arc = path[random.vertex(std::ssize(path))];
  query.tail = graph.tails[arc];
  query.head = graph.heads[arc];
}

}  // namespace

std::vector<Query> queries_of(const Job& job) {
  if (const auto* given = given_queries(job)) return *given;
  const InputGraph& graph = *job.input.graph;
  std::vector<Query> queries(graph.arc_count() == 0 ? 0 : 256);
  InputRandom random(1);
  for (std::size_t i = 0; i < queries.size(); ++i) {
    const Int arc = random.between(0, graph.arc_count() - 1);
    queries[i] = {random.vertex(graph.vertex_count()), random.vertex(graph.vertex_count()),
                  graph.tails[arc], graph.heads[arc]};
    if (i % 4 != 3) aim_at_shortest_path(graph, random, queries[i]);
  }
  return queries;
}

std::vector<ArcId> failed_positions(const Input& input, const std::vector<Query>& queries) {
  const InputGraph& graph = *input.graph;
  const std::vector<ArcId> ids = row_order(graph).ids;
  std::map<std::pair<Vertex, Vertex>, ArcId> lightest;
  for (ArcId position = 0; position < graph.arc_count(); ++position) {
    const ArcId id = ids[position];
    ArcId& best = lightest.try_emplace({graph.tails[id], graph.heads[id]}, position).first->second;
    if (graph.weights[id] < graph.weights[ids[best]]) best = position;
  }
  std::vector<ArcId> positions;
  for (const Query& query : queries) {
    const auto found = lightest.find({query.tail, query.head});
    if (found == lightest.end()) {
      throw BadInput(fmt::format(
          "query {} fails the arc from {} to {}, and {} has none{}", positions.size() + 1,
          shown(graph.labels[query.tail]), shown(graph.labels[query.head]), input.origin,
          lightest.contains({query.head, query.tail}) ? ", only one the other way" : ""));
    }
    positions.push_back(found->second);
  }
  return positions;
}

int perturbed_bits(const Input& input, long double paths) {
  const auto heaviest = static_cast<long double>(input.graph->weights.largest_magnitude()) + 1;
  const auto unit = static_cast<long double>(perturbation_unit(input.n(), input.m()));
  // A finite Distance stays below a quarter of the word's range.
  return bits_for(input, 4 * paths * static_cast<long double>(input.n()) * heaviest * unit);
}

double oracle_memory(const Job& job) {
  const auto n = static_cast<double>(job.input.n());
  return n * n * (96 + 96 * static_cast<double>(ceil_log2(job.input.n())));
}

double hub_table_memory(const Job& job) {
  const auto n = static_cast<double>(job.input.n());
  const auto log = static_cast<double>(ceil_log2(job.input.n()));
  // Walks grow until the hubs thin out.
  return n * n * (128 + 64 * std::min(n / 3, 3 * log * log));
}

}  // namespace pram::lab
