// How an input is read as a flow problem or as an assignment problem.
#pragma once

#include <vector>

#include <pram/lab/catalog/job.hpp>

namespace pram::lab {

// Bounds by arc and supplies by vertex, on one decimal scale.
struct FlowAmounts {
  int scale = 0;
  std::vector<Int128> lower;
  std::vector<Int128> capacities;
  std::vector<Int128> supplies;
};

// Arcs without a capacity can carry 1. Throws BadInput if there are no supplies, if a lower bound
// is above its capacity, or if the amounts or a flow's cost could pass 128 bits.
FlowAmounts flow_amounts(const Input& input);

// All three ascend.
struct AssignmentSides {
  std::vector<Vertex> left;
  std::vector<Vertex> right;
  std::vector<ArcId> arcs;  // those from left to right: all, but for the way back along an edge
  bool is_matrix = false;   // every vertex is on both sides, as a row and as a column
};

// A .asn file names its sides, and an undirected bipartite graph has them. Otherwise they are the
// tails and the heads, unless a vertex is both.
AssignmentSides assignment_sides(const Input& input);

// What the chosen SSSP needs on the residual graph, beyond a multiple of the input.
double residual_search_bytes(const Job& job);

}  // namespace pram::lab
