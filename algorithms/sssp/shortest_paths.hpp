// The answer to a single-source problem.
#pragma once

#include <pram/algorithms/graph/graph.hpp>
#include <pram/algorithms/graph/weight_domain.hpp>

namespace pram {

template <CellValue Path>
struct TreeNode {
  Path distance{};
  Vertex parent = no_vertex;  // none for the source, and where not reached
  bool reached = false;

  void show(auto field) const {
    if (reached) field(distance);
    if (reached) field(parent);
  }
};

template <Machine M, CellValue Path>
struct ShortestPaths {
  Array<M, TreeNode<Path>> tree;    // by vertex; empty when there is a negative cycle
  Array<M, Vertex> negative_cycle;  // one that the source reaches, in the direction of its arcs
};

}  // namespace pram
