// The current graph of a tradeoff in plain memory, and distances in it by brute force.
#pragma once

#include <algorithm>
#include <map>
#include <set>
#include <vector>

#include <pram/lab/inputs/input.hpp>

namespace pram::test {

// A path weight of Appendix A.
struct Triple {
  Int128 length;
  Index hops;
  Vertex end;

  auto operator<=>(const Triple&) const = default;
};

using Vertices = std::set<Vertex>;
using Arcs = std::map<Vertex, Int128>;  // by head
using Digraph = std::map<Vertex, Arcs>;

// Without loops, parallel arcs, and the arcs at any of `removed`.
inline Digraph simple_digraph(const lab::InputGraph& input, const Vertices& removed) {
  Digraph graph;
  for (Vertex v = 0; v < input.vertex_count(); ++v) graph[v];
  for (Index i = 0; i < input.arc_count(); ++i) {
    const Vertex tail = input.tails[i];
    const Vertex head = input.heads[i];
    if (tail == head || removed.contains(tail) || removed.contains(head)) continue;
    Int128& weight = graph[tail].try_emplace(head, input.weights[i]).first->second;
    weight = std::min(weight, input.weights[i]);
  }
  return graph;
}

// The vertices that u reaches without passing any of `avoided`, nearest first.
inline std::vector<Triple> by_nearness(const Digraph& graph, Vertex u,
                                       const Vertices& avoided = {}) {
  std::vector<Triple> order;
  Vertices seen = avoided;
  for (std::set<Triple> waiting{{0, 0, u}}; !waiting.empty();) {
    const Triple next = waiting.extract(waiting.begin()).value();
    if (!seen.insert(next.end).second) continue;
    order.push_back(next);
    for (const auto& [head, weight] : graph.at(next.end))
      waiting.insert({next.length + weight, next.hops + 1, head});
  }
  return order;
}

// Whether some walk from u has exactly this weight.
inline bool is_walk(const Digraph& graph, Vertex u, const Triple& wanted) {
  std::set<Triple> walks{{0, 0, u}};
  for (Index hop = 0; hop < wanted.hops; ++hop) {
    std::set<Triple> longer;
    for (const Triple& walk : walks) {
      for (const auto& [head, weight] : graph.at(walk.end)) {
        if (walk.length + weight <= wanted.length)
          longer.insert({walk.length + weight, hop + 1, head});
      }
    }
    walks.swap(longer);
  }
  return walks.contains(wanted);
}

}  // namespace pram::test
