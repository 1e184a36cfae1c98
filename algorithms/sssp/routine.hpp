// A single-source algorithm as an argument of another.
#pragma once

#include <pram/algorithms/sssp/shortest_paths.hpp>

namespace pram {

// For non-negative weights. It may be called inside a parallel loop.
template <Machine M, CellValue W>
struct SsspRoutine {
  ShortestPaths<M, W> (*solve)(M& m, const Graph<M, W>& graph, Vertex source, Index t);
  Index t = 1;  // for the tradeoffs

  ShortestPaths<M, W> operator()(M& m, const Graph<M, W>& graph, Vertex source) const {
    return solve(m, graph, source, t);
  }
};

}  // namespace pram
