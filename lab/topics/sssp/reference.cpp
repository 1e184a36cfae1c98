#include <pram/lab/topics/sssp/reference.hpp>

#include <algorithm>

#include <fmt/core.h>
#include <boost/graph/bellman_ford_shortest_paths.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost/range/iterator_range_core.hpp>

namespace pram::lab {
namespace {

struct Length {
  Int128 value;
};

using BoostGraph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Length>;

class Reference {
 public:
  explicit Reference(const InputGraph& input, const std::vector<ArcId>& without = {})
      : n_(input.vertex_count()) {
    std::vector<std::pair<std::size_t, std::size_t>> ends;
    std::vector<Length> lengths;
    for (Index i = 0; i < input.arc_count(); ++i) {
      if (std::ranges::count(without, i) > 0) continue;
      ends.emplace_back(input.tails[i], input.heads[i]);
      lengths.push_back({input.weights[i]});
      has_negative_ = has_negative_ || input.weights[i] < 0;
    }
    graph_ = BoostGraph(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(),
                        lengths.begin(), n_);
  }

  // Throws when the source reaches a negative cycle.
  std::vector<Int128> distances_from(Vertex source) const {
    std::vector<Int128> distances(n_, unreachable);
    distances[source] = 0;
    const auto lengths = boost::get(&Length::value, graph_);
    if (!has_negative_) {
      boost::dijkstra_shortest_paths_no_color_map(
          graph_, source, boost::weight_map(lengths).distance_map(distances.data()));
    } else if (!boost::bellman_ford_shortest_paths(
                   graph_, n_, boost::weight_map(lengths).distance_map(distances.data()))) {
      throw CheckFailed("the reference finds a negative cycle, and the answer has none");
    }
    return distances;
  }

  std::vector<bool> reachable_from(Vertex source) const {
    std::vector<bool> reached(n_);
    std::vector<std::size_t> waiting{static_cast<std::size_t>(source)};
    reached[source] = true;
    while (!waiting.empty()) {
      const auto heads = boost::make_iterator_range(adjacent_vertices(waiting.back(), graph_));
      waiting.pop_back();
      for (const std::size_t head : heads) {
        if (!reached[head]) waiting.push_back(head);
        reached[head] = true;
      }
    }
    return reached;
  }

 private:
  Index n_;
  bool has_negative_ = false;
  BoostGraph graph_;
};

std::string text_of(const InputGraph& graph, Int128 distance) {
  return distance == unreachable ? "unreachable" : decimal_text(distance, graph.weights.scale());
}

}  // namespace

void verify_row(const InputGraph& graph, Vertex source, std::span<const Int128> given,
                const std::vector<Int128>& wanted) {
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (given[v] == wanted[v]) continue;
    throw CheckFailed(fmt::format("the distance from {} to {} is {}, but the answer has {}",
                                  graph.labels[source], graph.labels[v], text_of(graph, wanted[v]),
                                  text_of(graph, given[v])));
  }
}

void verify_parents(const InputGraph& graph, Vertex source, const SingleSourceAnswer& answer) {
  const auto& [distances, parents] = answer;
  std::vector<bool> tight(graph.vertex_count());
  for (Index i = 0; i < graph.arc_count(); ++i) {
    const Vertex tail = graph.tails[i];
    const Vertex head = graph.heads[i];
    if (parents[head] == tail && distances[tail] != unreachable &&
        distances[tail] + graph.weights[i] == distances[head]) {
      tight[head] = true;
    }
  }
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const bool needs_none = v == source || distances[v] == unreachable;
    if (needs_none ? parents[v] == no_vertex : tight[v]) continue;
    throw CheckFailed(fmt::format("the parent of {} is not on a shortest path", graph.labels[v]));
  }
  // Each walk up the tree marks its vertices, and must end at the root or in an earlier walk.
  std::vector<Vertex> walk_of(graph.vertex_count(), no_vertex);
  for (Vertex start = 0; start < graph.vertex_count(); ++start) {
    Vertex v = start;
    for (; v != no_vertex && walk_of[v] == no_vertex; v = parents[v]) walk_of[v] = start;
    if (v != no_vertex && walk_of[v] == start) {
      throw CheckFailed(fmt::format("the parents form a cycle through {}", graph.labels[v]));
    }
  }
}

void verify_negative_cycle(const InputGraph& graph, const std::vector<Vertex>& cycle) {
  if (const Int128 weight = cycle_weight(graph, cycle); weight >= 0)
    throw CheckFailed("the cycle weighs " + text_of(graph, weight) + ", not below 0");
}

std::vector<Int128> reference_distances(const InputGraph& graph, Vertex source,
                                        const std::vector<ArcId>& without) {
  return Reference(graph, without).distances_from(source);
}

Int128 cycle_weight(const InputGraph& graph, const std::vector<Vertex>& cycle) {
  std::vector<Vertex> next(graph.vertex_count(), no_vertex);
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    if (cycle[i] < 0 || cycle[i] >= graph.vertex_count() || next[cycle[i]] != no_vertex) {
      throw CheckFailed("the cycle is not a simple cycle of the graph");
    }
    next[cycle[i]] = cycle[(i + 1) % cycle.size()];
  }
  std::vector<Int128> lightest(graph.vertex_count(), unreachable);
  for (Index i = 0; i < graph.arc_count(); ++i) {
    const Vertex tail = graph.tails[i];
    if (next[tail] == graph.heads[i]) lightest[tail] = std::min(lightest[tail], graph.weights[i]);
  }
  Int128 weight = 0;
  for (const Vertex v : cycle) {
    if (lightest[v] == unreachable) {
      throw CheckFailed(fmt::format("the cycle needs an arc from {} to {}, and there is none",
                                    graph.labels[v], graph.labels[next[v]]));
    }
    weight += lightest[v];
  }
  return weight;
}

void verify_single_source(const Job& job, const Answer& answer) {
  const InputGraph& graph = *job.input.graph;
  const Reference reference(graph);
  if (const auto* negative = answer.find<NegativeCycleAnswer>()) {
    verify_negative_cycle(graph, negative->cycle);
    if (reference.reachable_from(job.source)[negative->cycle.front()]) return;
    throw CheckFailed("the source does not reach the negative cycle");
  }
  const auto& paths = answer.as<SingleSourceAnswer>();
  if (std::ssize(paths.distances) != graph.vertex_count() ||
      std::ssize(paths.parents) != graph.vertex_count()) {
    throw CheckFailed("the answer does not have one distance and one parent for each vertex");
  }
  verify_row(graph, job.source, paths.distances, reference.distances_from(job.source));
  verify_parents(graph, job.source, paths);
}

std::vector<ArcId> reference_tree(const InputGraph& graph, Vertex source) {
  const std::vector<Int128> distances = reference_distances(graph, source);
  std::vector<std::vector<ArcId>> tight(distances.size());
  for (ArcId i = 0; i < graph.arc_count(); ++i) {
    const Int128 before = distances[graph.tails[i]];
    if (before != unreachable && before + graph.weights[i] == distances[graph.heads[i]]) {
      tight[graph.tails[i]].push_back(i);
    }
  }
  // A search, since tight arcs of weight zero can form cycles.
  std::vector<ArcId> tree(distances.size(), no_arc);
  std::vector<Vertex> found{source};
  for (std::size_t next = 0; next < found.size(); ++next) {
    for (const ArcId i : tight[found[next]]) {
      const Vertex head = graph.heads[i];
      if (head == source || tree[head] != no_arc) continue;
      tree[head] = i;
      found.push_back(head);
    }
  }
  return tree;
}

}  // namespace pram::lab
