// Boost.Graph's planarity test (Boyer and Myrvold, "On the Cutting Edge: Simplified O(n) Planarity
// by Edge Addition") on plain data.
#pragma once

#include <utility>
#include <vector>

#include <pram/algorithms/graph/ids.hpp>
#include <pram/sim/types.hpp>

namespace pram::detail {

using SimpleEdges = std::vector<std::pair<Vertex, Vertex>>;  // no loops, and no pair twice

// Both hold numbers of edges, and one is empty.
struct Planarity {
  std::vector<std::vector<ArcId>> around;  // by vertex, in their order in the plane
  std::vector<ArcId> obstacle;             // these alone are not planar
};

Planarity test_planarity(Index n, const SimpleEdges& edges);

}  // namespace pram::detail
