// A single-source algorithm as an argument of another.
#pragma once

#include <pram/algorithms/sssp/shortest_paths.hpp>

namespace pram {

// For non-negative weights. It may be called inside a parallel loop.
template <Machine M, CellValue W>
struct SsspRoutine {
  ShortestPaths<M, W> (*solve)(M& m, const Graph<M, W>& graph, Vertex source, Index t);
  Index t = 1;  // for the tradeoffs

  // If set, it is called instead: a tradeoff with near-lists, and its other two parameters.
  ShortestPaths<M, W> (*solve_in_phases)(M& m, const Graph<M, W>& graph, Vertex source, Index t,
                                         Index l, Index p) = nullptr;
  Index l = 1;
  Index p = 2;

  ShortestPaths<M, W> operator()(M& m, const Graph<M, W>& graph, Vertex source) const {
    if (solve_in_phases != nullptr) return solve_in_phases(m, graph, source, t, l, p);
    return solve(m, graph, source, t);
  }
};

}  // namespace pram
