// A path out of a tree of shortest paths, by pointer jumping.
// CREW; work O(n log n), depth O(log n).
#pragma once

#include <pram/algorithms/primitives/pointer_jumping.hpp>
#include <pram/algorithms/sssp/shortest_paths.hpp>

namespace pram {

// Each vertex's parent, or the vertex itself at the root, outside the tree, and where is_root(v).
template <Machine M, CellValue Path, std::predicate<Index> IsRoot>
Array<M, Vertex> forest_of(M& m, Slice<M, const TreeNode<Path>> tree, const IsRoot& is_root) {
  return tabulate(m, "above", tree, [&](const TreeNode<Path>& node, Index v) {
    const Vertex parent = node.parent;
    return parent < 0 || is_root(v) ? detail::as_vertex(v) : parent;
  });
}

// Makes above[v] the root over v, and returns the number of arcs up to it.
template <Machine M>
PRAM_COMPILE_ONCE Array<M, Index> climb_to_roots(M& m, Array<M, Vertex>& above) {
  auto hops = tabulate(m, "hops", above,
                       [&](Vertex parent, Index v) -> Index { return parent == v ? 0 : 1; });
  jump_to_roots(m, above.slice(), hops.slice(), plus);
  return hops;
}

// The vertices from the root to `end`, which is in the tree.
template <Machine M, CellValue Path>
Array<M, Vertex> tree_path(M& m, Slice<M, const TreeNode<Path>> tree, Vertex end) {
  Array<M, Vertex> above = forest_of(m, tree, [](Index) { return false; });
  Array<M, Vertex> roots = copy_of(m, "roots", above);
  const Index last = climb_to_roots(m, roots)[end];
  Array<M, Vertex> path(m, "path", last + 1);
  path[last] = end;
  for (const Index gap : m.doubling(last + 1)) {
    m.foreach(lesser(gap, last + 1 - gap),
              [&](Index i) { path[last - i - gap] = above[path[last - i]]; });
    m.step(above.size(), [&](Index v) { above[v] = above[above[v]]; });
  }
  return path;
}

}  // namespace pram
