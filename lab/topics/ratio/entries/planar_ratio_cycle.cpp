#include <algorithm>
#include <cmath>

#include <pram/algorithms/ratio/planar_ratio_cycle.hpp>
#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/topics/apsp/jobs.hpp>
#include <pram/lab/topics/planar/instances.hpp>
#include <pram/lab/topics/planar/jobs.hpp>
#include <pram/lab/topics/ratio/answers.hpp>
#include <pram/lab/topics/ratio/jobs.hpp>
#include <pram/lab/topics/tradeoffs/jobs.hpp>

namespace pram::lab {
namespace {

// A merge of b vertices sees a negative cycle before a walk has 8 b² hops, each a simple path, and
// the cubic graph has at most 2 (n + m) nodes.
long double longest_walk(const Input& input) {
  const auto nodes = 2.0L * (input.n() + input.m());
  return std::min<long double>(8 * nodes * nodes, planar_headroom) * input.n();
}

Execution run_planar_ratio_cycle(const Job& job, const Engine& engine) {
  const InputGraph& input = *job.input.graph;
  require_timed_arcs(job.input, 8 * longest_walk(job.input) * longest_walk(job.input));
  const MergeOptions merge = chosen_merge(job);
  const PlanarRatioOptions options{
      .d = merge.d, .small = merge.small, .step = merge.step, .hubs = merge.hubs};
  const RowOrder order = row_order(input);

  return execute_parametric(engine, [&]<Machine M>(M& m) {
    LoadedEmbedding<M> embedding(m, job);
    const TimedGraph<M> graph{load(m, "offsets", order.offsets),
                              load(m, "timed arcs", input.arc_count(),
                                   [&](Index i) { return timed_arc(input, order.ids[i]); })};
    return ratio_answer(m.run([&] {
      const Decomposition<M> pieces = decompose(m, embedding.take(m), chosen_cuts(job));
      return planar_ratio_cycle(m, graph, pieces, options);
    }));
  });
}

// The matrices of planar-sssp for the oracle, and beside them the search's, of 1.5 times the size.
double memory_of_planar_ratio_cycle(const Job& job) {
  const auto nodes = static_cast<double>(greater(job.input.n(), job.input.m() / 2));
  return 1000 * nodes * (std::log2(nodes + 1) + 4);
}

std::vector<Parameter> planar_ratio_parameters() {
  std::vector<Parameter> parameters = merge_parameters();
  *std::ranges::find(parameters, "d", &Parameter::name) = {
      .name = "d",
      .summary = "hops of the top hub set in the parallel algorithm; by default n^(1/8)",
      .fallback = [](const Job& job) { return RootOf{.x = job.input.n(), .root = 8}.value(); }};
  return parameters;
}

const Registration planar_ratio_cycle_entry(on_planar_graphs({
    .name = "planar-ratio-cycle",
    .summary = "a cycle of least cost per transit time in a planar digraph, by parametric search",
    .source = hubs_paper + ", Theorem 4",
    .departures = "Those of planar-sssp. A round is run again until its comparisons are settled, "
                  "and their roots are gathered by hashing, so the bound is an expected one. The "
                  "cycle is sought among the arcs that are tight at the least ratio.",
    .problem = ratio_cycle_problem,
    .work = "Õ(n^(9/8))",
    .depth = "Õ(n)",
    .parameters = planar_ratio_parameters(),
    .family = "winding",
    .run = run_planar_ratio_cycle,
    .verify = verify_ratio_cycle,
    .memory = memory_of_planar_ratio_cycle,
    .draw = draw_ratio_cycle,
}));

}  // namespace
}  // namespace pram::lab
