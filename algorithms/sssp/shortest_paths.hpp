// The answer to a single-source problem.
#pragma once

#include <pram/algorithms/graph/graph.hpp>
#include <pram/algorithms/graph/weight_domain.hpp>

namespace pram {

inline constexpr Vertex not_reached = -2;

template <CellValue Path>
struct TreeNode {
  Path distance{};
  Vertex parent = not_reached;  // no_vertex for the source

  bool reached() const { return parent != not_reached; }
  void show(auto field) const {
    if (!reached()) return field.word("unreached");
    field("distance", distance);
    field.vertex("parent", parent);
  }
};

template <Machine M, CellValue Path>
struct ShortestPaths {
  Array<M, TreeNode<Path>> tree;    // by vertex; empty when there is a negative cycle
  Array<M, Vertex> negative_cycle;  // one that the source reaches, in the direction of its arcs
};

}  // namespace pram
