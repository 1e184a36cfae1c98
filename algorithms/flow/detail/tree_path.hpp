// One path of a shortest-path tree, by doubling, since a walk along it could be deeper than the
// search that found it. CREW; for a path of k arcs, work O(n log k) and depth O(log k).
#pragma once

#include <pram/algorithms/primitives/search.hpp>
#include <pram/algorithms/sssp/shortest_paths.hpp>

namespace pram::detail {

// From a reached `target` back to the source, both included.
template <Machine M, CellValue W>
Array<M, Vertex> path_back(M& m, const Array<M, TreeNode<W>>& tree, Vertex target) {
  auto jump = tabulate(m, "ancestor", tree, [&](const TreeNode<W>& node) {
    return node.reached() ? node.parent : no_vertex;
  });
  const auto above = [&](Vertex v) { return v == no_vertex ? no_vertex : jump[v].read(); };
  Array<M, Vertex> path(m, "path", 2 * tree.size());
  path[0] = target;
  Index known = 1;
  for ([[maybe_unused]] const Index turn : m.log_turns(tree.size())) {
    if (above(target) == no_vertex) break;
    m.foreach(known, [&](Index i) { path[known + i] = above(path[i]); });
    jump = tabulate(m, "ancestor", jump, above);
    known *= 2;
  }
  const Index length = partition_point(0, known, [&](Index i) { return path[i] != no_vertex; });
  return copy_of(m, "path", path.slice(0, length));
}

}  // namespace pram::detail
