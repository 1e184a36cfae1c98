#include <cmath>

#include <pram/lab/topics/apsp/jobs.hpp>
#include <pram/lab/topics/planar/instances.hpp>
#include <pram/lab/topics/planar/jobs.hpp>
#include <pram/lab/topics/sssp/instances.hpp>
#include <pram/lab/topics/sssp/jobs.hpp>

namespace pram::lab {
namespace {

Execution run_planar_sssp(const Job& job, const Engine& engine) {
  const auto program = [&]<Machine M, class Word>(M& m, Word) {
    LoadedEmbedding<M> embedding(m, job);
    const auto graph = load_graph<Weight<M, Word>>(m, *job.input.graph);
    const auto paths = m.run([&] {
      const Decomposition<M> pieces = decompose(m, embedding.take(m), chosen_cuts(job));
      return planar_sssp(m, graph, pieces, job.source, chosen_merge(job));
    });
    return answer_of(paths, [](Weight<M, Word> distance) -> Int128 { return distance.word(); });
  };
  return execute_weighted<Width{.headroom = planar_headroom}>(job, engine, program);
}

// On a grid, each level has about 12 entries of 32 bytes for each node, and the runs of a level
// take as much as four levels.
double memory_of_planar_sssp(const Job& job) {
  const auto nodes = static_cast<double>(greater(job.input.n(), job.input.m() / 2));
  return 400 * nodes * (std::log2(nodes + 1) + 4);
}

const Registration planar_sssp_entry(on_planar_graphs({
    .name = "planar-sssp",
    .summary = "dense distance graphs of a planar digraph, merged through hubs; any weights",
    .source = hubs_paper + ", Theorem 3",
    .departures =
        "The decomposition is not the cited one: it clusters faces pseudo-randomly, and falls back "
        "to a search of up to linear depth, so its polylogarithmic depth is observed and not "
        "proved. "
        "Monge blocks are found by comparing entries, and searched by divide and conquer. Merges "
        "of at most `small` vertices use Floyd-Warshall. Only a negative cycle that the source "
        "reaches counts, and Bellman-Ford names it at its own cost.",
    .problem = Problem::single_source,
    .work = "Õ(n)",
    .depth = "Õ(n^(1/6))",
    .family = "holey-grid",
    .run = run_planar_sssp,
    .verify = verify_single_source,
    .memory = memory_of_planar_sssp,
    .draw = draw_decomposition,
    .story = "Shortest paths in a planar graph, which is cut in halves again and again across few "
             "arcs. Each piece tabulates the distances across it, so that a search crosses it "
             "in one step.",
}));

}  // namespace
}  // namespace pram::lab
