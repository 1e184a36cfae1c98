// What the catalog entries of single-source algorithms share.
#pragma once

#include <pram/algorithms/sssp/shortest_paths.hpp>
#include <pram/lab/catalog/execute.hpp>
#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/topics/sssp/reference.hpp>

namespace pram::lab {

// word(distance) gives the scaled integer.
template <Machine M, CellValue Path, std::invocable<Path> Word>
Answer answer_of(const ShortestPaths<M, Path>& paths, const Word& word) {
  if (!paths.negative_cycle.empty()) return NegativeCycleAnswer{unload(paths.negative_cycle)};
  SingleSourceAnswer answer{std::vector<Int128>(paths.tree.size()),
                            std::vector<Vertex>(paths.tree.size())};
  for (Index v = 0; v < paths.tree.size(); ++v) {
    const TreeNode<Path> node = paths.tree[v];
    answer.distances[v] = node.reached() ? word(node.distance) : unreachable;
    answer.parents[v] = node.reached() ? node.parent : no_vertex;
  }
  return answer;
}

// Runs solve(m, graph), which returns ShortestPaths.
template <Width width = Width{}, class Solve>
Execution run_single_source(const Job& job, const Engine& engine, const Solve& solve) {
  return execute_weighted<width>(job, engine, [&]<Machine M, class Word>(M& m, Word) {
    const auto graph = load_graph<Weight<M, Word>>(m, *job.input.graph);
    return answer_of(m.run([&] { return solve(m, graph); }),
                     [](Weight<M, Word> distance) -> Int128 { return distance.word(); });
  });
}

}  // namespace pram::lab
