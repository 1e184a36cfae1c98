// A Boost.Graph graph as an input. Only the program that includes this header needs Boost.
#pragma once

#include <array>
#include <charconv>
#include <type_traits>

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <pram/lab/inputs/imported_graph.hpp>

namespace pram::lab {

template <class Graph>
concept BoostEdgeList = requires(const Graph& graph) {
  source(*edges(graph).first, graph);
  get(boost::vertex_index, graph, *vertices(graph).first);
};

template <class Map>
concept NumberMap = std::is_arithmetic_v<typename boost::property_traits<Map>::value_type>;

// Each vertex keeps its vertex_index, which is also its label, and arcs follow the order of
// edges(graph). A floating-point weight stands for the shortest decimal that gives it, so 0.1 is
// one tenth; `round` keeps that many decimals. Throws BadInput for a NaN or an infinity.
template <BoostEdgeList Graph, NumberMap Weights>
Input from_boost(const Graph& graph, const Weights& weights, std::optional<Index> round = {}) {
  const auto index = [&graph](auto v) {
    return static_cast<Index>(get(boost::vertex_index, graph, v));
  };
  detail::ImportedGraph imported(static_cast<Index>(num_vertices(graph)), round);
  std::array<char, 64> digits{};
  for (const auto edge : boost::make_iterator_range(edges(graph))) {
    const char* end = std::to_chars(digits.begin(), digits.end(), get(weights, edge)).ptr;
    imported.add_arc(index(source(edge, graph)), index(target(edge, graph)), {digits.data(), end});
  }
  if (boost::is_undirected(graph)) imported.make_undirected();
  return imported.finish();
}

// With the graph's own edge_weight property.
template <BoostEdgeList Graph>
Input from_boost(const Graph& graph) {
  return from_boost(graph, get(boost::edge_weight, graph));
}

}  // namespace pram::lab
