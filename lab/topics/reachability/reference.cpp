#include <pram/lab/topics/reachability/reference.hpp>

#include <fmt/core.h>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <pram/lab/topics/sssp/reference.hpp>

namespace pram::lab {
namespace {

using BareBoostGraph = boost::compressed_sparse_row_graph<boost::directedS>;

BareBoostGraph bare_boost_graph(const InputGraph& input) {
  std::vector<std::pair<std::size_t, std::size_t>> ends(input.arc_count());
  for (Index i = 0; i < input.arc_count(); ++i) ends[i] = {input.tails[i], input.heads[i]};
  return {boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(),
          static_cast<std::size_t>(input.vertex_count())};
}

void require_one_for_each_vertex(const InputGraph& graph, std::size_t entries) {
  if (static_cast<Index>(entries) == graph.vertex_count()) return;
  throw CheckFailed("the answer does not have one entry for each vertex");
}

// A vertex that its origin does not reach by allowed arcs, or no_vertex. Each source searches until
// it has met all the vertices that name it.
Vertex missed_by_origin(const BareBoostGraph& graph, const std::vector<Vertex>& sources,
                        const std::vector<Vertex>& origins,
                        const std::predicate<std::size_t, std::size_t> auto& allowed) {
  std::vector<Index> unmet(origins.size());
  for (const Vertex origin : origins) {
    if (origin != no_vertex) ++unmet[origin];
  }
  std::vector<Vertex> seen_from(origins.size(), no_vertex);
  for (const Vertex source : sources) {
    std::vector<std::size_t> queue{static_cast<std::size_t>(source)};
    seen_from[source] = source;
    for (std::size_t i = 0; i < queue.size() && unmet[source] > 0; ++i) {
      if (origins[queue[i]] == source) --unmet[source];
      for (const std::size_t v : boost::make_iterator_range(adjacent_vertices(queue[i], graph))) {
        if (!allowed(queue[i], v)) continue;
        if (std::exchange(seen_from[v], source) != source) queue.push_back(v);
      }
    }
    for (Vertex v = 0; unmet[source] > 0; ++v) {
      if (origins[v] == source && seen_from[v] != source) return v;
    }
  }
  return no_vertex;
}

}  // namespace

void verify_reached(const InputGraph& graph, const std::vector<Vertex>& sources,
                    const ReachedAnswer& answer) {
  const std::vector<Vertex>& origins = answer.origins;
  require_one_for_each_vertex(graph, origins.size());
  std::vector<bool> is_source(origins.size());
  for (const Vertex source : sources) {
    is_source[source] = true;
    if (origins[source] == source) continue;
    throw CheckFailed(fmt::format("the source {} is not its own origin", graph.labels[source]));
  }
  for (const Vertex v : answer.reached()) {
    if (origins[v] >= 0 && origins[v] < graph.vertex_count() && is_source[origins[v]]) continue;
    throw CheckFailed(fmt::format("the origin of {} is not a source", graph.labels[v]));
  }
  for (Index i = 0; i < graph.arc_count(); ++i) {
    if (origins[graph.tails[i]] == no_vertex || origins[graph.heads[i]] != no_vertex) continue;
    throw CheckFailed(
        fmt::format("{} is reachable, but not in the answer", graph.labels[graph.heads[i]]));
  }
  const Vertex v =
      missed_by_origin(bare_boost_graph(graph), sources, origins, [](auto, auto) { return true; });
  if (v == no_vertex) return;
  throw CheckFailed(fmt::format("{} does not reach {}", graph.labels[origins[v]], graph.labels[v]));
}

void verify_nearest(const InputGraph& input, const std::vector<Vertex>& sources,
                    const ReachedAnswer& answer) {
  const BareBoostGraph graph = bare_boost_graph(input);
  std::vector<Index> level(answer.origins.size(), -1);
  std::vector<std::size_t> queue(sources.begin(), sources.end());
  for (const Vertex source : sources) level[source] = 0;
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const std::size_t v : boost::make_iterator_range(adjacent_vertices(queue[i], graph))) {
      if (level[v] >= 0) continue;
      level[v] = level[queue[i]] + 1;
      queue.push_back(v);
    }
  }
  // A source is nearest to just what it reaches by arcs that each go one level down.
  const Vertex v = missed_by_origin(graph, sources, answer.origins, [&](auto tail, auto head) {
    return level[head] == level[tail] + 1;
  });
  if (v == no_vertex) return;
  throw CheckFailed(fmt::format("{} is not a nearest source of {}", input.labels[answer.origins[v]],
                                input.labels[v]));
}

void verify_components(const Job& job, const Answer& answer) {
  const InputGraph& graph = *job.input.graph;
  const std::vector<Vertex>& given = answer.as<ComponentsAnswer>().lowest;
  require_one_for_each_vertex(graph, given.size());
  std::vector<std::size_t> number(given.size());
  const auto by_vertex =
      boost::make_iterator_property_map(number.begin(), boost::identity_property_map());
  std::vector<Vertex> lowest(boost::strong_components(bare_boost_graph(graph), by_vertex),
                             no_vertex);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    Vertex& wanted = lowest[number[v]];
    if (wanted == no_vertex) wanted = v;
    if (given[v] == wanted) continue;
    throw CheckFailed(fmt::format("the component of {} begins with {}, but not in the answer",
                                  graph.labels[v], graph.labels[wanted]));
  }
}

void verify_estimates(const Job& job, const DistancesAnswer& answer, Int numerator,
                      Int denominator) {
  const auto is_allowed = [&](Int128 error, Int128 distance) {
    Int128 of_wholes = 0;
    return __builtin_mul_overflow(distance / denominator, numerator, &of_wholes) ||
           error - of_wholes <= distance % denominator * numerator / denominator;
  };
  const InputGraph& graph = *job.input.graph;
  require_one_for_each_vertex(graph, answer.distances.size());
  const auto text = [&](Int128 distance) {
    return distance == unreachable ? "unreachable" : decimal_text(distance, graph.weights.scale());
  };
  const std::vector<Int128> exact = reference_distances(graph, job.source);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const Int128 given = answer.distances[v];
    if (given == exact[v]) continue;
    if (given != unreachable && given > exact[v] && is_allowed(given - exact[v], exact[v])) {
      continue;
    }
    throw CheckFailed(fmt::format("the distance from {} to {} is {}, which {} does not estimate",
                                  graph.labels[job.source], graph.labels[v], text(exact[v]),
                                  text(given)));
  }
}

}  // namespace pram::lab
