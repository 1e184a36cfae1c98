// Exact shortest paths by capped Bellman-Ford over hopsets (detail/hopset.hpp), until nothing
// changes. Non-negative weights. Always correct. CRCW-combining; O(√n log² n) search rounds. No
// bound of Õ(m) on its work is proved.
#pragma once

#include <pram/algorithms/reachability/detail/hopset_search.hpp>
#include <pram/algorithms/sssp/shortest_paths.hpp>

namespace pram {

// Of the shortest paths to a vertex the tree has one with the fewest arcs, and then the lowest
// parent, so it does not depend on the coins. Word must hold n times the largest weight.
template <Machine M, WeightWord Word>
ShortestPaths<M, Weight<M, Word>> hopset_sssp(M& m, const Graph<M, Weight<M, Word>>& graph,
                                              Vertex source,
                                              Shortcutting shortcutting = Shortcutting::on) {
  namespace reach = detail::reach;
  const Index n = graph.vertex_count();
  m.observe("sssp vertices", n);
  m.observe("sssp arcs", graph.arc_count());
  const auto measured = reach::with_lengths(m, graph, 1);
  const auto visits = reach::hopset_search(m, measured, source, Epsilon{}, shortcutting);

  // A tight arc leads to a vertex with one arc more, so even zero weights close no cycle of
  // parents.
  return m.phase("parents", [&] {
    Array<M, Vertex> parent(m, "parent", n, reach::vacant);
    parent[source] = no_vertex;
    m.foreach(n, [&](Index u) {
      const auto tail = visits[u].read();
      if (tail.vertex == reach::vacant) return;
      for_each(m, measured.out(u), [&](const auto& arc) {
        if (tail.length + arc.weight == visits[arc.head]->length) {
          parent[arc.head].write_min(tail.vertex);
        }
      });
    });
    return ShortestPaths<M, Weight<M, Word>>{
        .tree = tabulate(m, "tree", n, [&](Index v) {
          using Node = TreeNode<Weight<M, Word>>;
          const auto visit = visits[v].read();
          return visit.vertex == reach::vacant ? Node{} : Node{visit.length.weight, parent[v]};
        })};
  });
}

}  // namespace pram
