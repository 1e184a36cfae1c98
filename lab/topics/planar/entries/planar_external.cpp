#include <cmath>

#include <pram/algorithms/planar/external_by_vertex.hpp>
#include <pram/algorithms/planar/replacement_paths.hpp>
#include <pram/algorithms/sssp/any_negative_cycle.hpp>
#include <pram/lab/catalog/execute.hpp>
#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/topics/apsp/answers.hpp>
#include <pram/lab/topics/apsp/instances.hpp>
#include <pram/lab/topics/apsp/jobs.hpp>
#include <pram/lab/topics/planar/external_pieces.hpp>
#include <pram/lab/topics/planar/instances.hpp>
#include <pram/lab/topics/planar/jobs.hpp>
#include <pram/lab/topics/planar/reference.hpp>
#include <pram/lab/topics/replacement/answers.hpp>
#include <pram/lab/topics/sssp/instances.hpp>
#include <pram/lab/topics/sssp/reference.hpp>

namespace pram::lab {
namespace {

constexpr Width external_width{.headroom = planar_headroom};

std::vector<Parameter> route_parameters() {
  std::vector<Parameter> parameters = merge_parameters();
  for (Parameter& parameter : parameters) {
    if (parameter.name == "d") parameter.summary += ", or log² n on the sequential route";
  }
  parameters.insert(parameters.begin(),
                    {.name = "route",
                     .summary = "how top hubs get their distances: by squaring, or sequentially by "
                                "FR-Dijkstra; by default parallel",
                     .choices = {{"parallel"}, {"sequential"}}});
  return parameters;
}

ExternalOptions chosen_route(const Job& job) {
  return {job.choice("route") == "sequential" ? MergeRoute::sequential : MergeRoute::parallel,
          chosen_merge(job)};
}

template <class W>
Int128 scaled_length(const Length<W>& length) {
  return length.exists() ? Int128{length.weight.word()} : unreachable;
}

template <Machine M, class W>
std::vector<Int128> scaled_lengths(const Array<M, Length<W>>& lengths) {
  std::vector<Int128> scaled(lengths.size());
  for (Index i = 0; i < lengths.size(); ++i) scaled[i] = scaled_length(lengths[i].read());
  return scaled;
}

// One run on a planar input, which leaves an answer's lengths or else a negative cycle.
template <Machine M, class W>
struct PlanarRun {
  PlanarRun(M& m, const Job& job)
      : embedding(m, job), cuts(chosen_cuts(job)), graph(load_graph<W>(m, *job.input.graph)) {}

  Decomposition<M> decomposed(M& m) { return decompose(m, embedding.take(m), cuts); }
  Array<M, Length<W>> decomposed_darts(M& m) {
    decomposition = decomposed(m);
    return dart_lengths(m, decomposition.graph, graph.arcs.slice(), domain);
  }
  void name_cycle(M& m) {
    cycle = m.phase("name the cycle", [&] { return any_negative_cycle(m, graph); });
  }

  Sums<W> domain;
  LoadedEmbedding<M> embedding;
  CutMethod cuts;
  const Graph<M, W> graph;
  Decomposition<M> decomposition;
  Array<M, Length<W>> lengths;
  Array<M, Vertex> cycle;
};

Execution run_planar_external(const Job& job, const Engine& engine) {
  const ExternalOptions options = chosen_route(job);
  return execute_weighted<external_width>(
      job, engine, [&]<Machine M, class Word>(M& m, Word) -> Answer {
        PlanarRun<M, Weight<M, Word>> run(m, job);
        const Decomposition<M>& tree = run.decomposition;
        m.run([&] {
          const auto darts = run.decomposed_darts(m);
          auto external = external_graphs(m, tree, darts, options, run.domain);
          if (external.dense.negative_cycle) return run.name_cycle(m);
          run.lengths =
              external_by_vertex(m, tree, darts, std::move(external), options, run.domain).values;
        });
        if (!run.cycle.empty()) return NegativeCycleAnswer{unload(run.cycle)};
        return external_pieces(
            *job.input.graph,
            {unload(tree.graph.darts), unload(tree.graph.vertex_of), unload(tree.pieces),
             unload(tree.exits.offsets), unload(tree.exits.values), scaled_lengths(run.lengths)});
      });
}

Execution run_planar_edge_cycles(const Job& job, const Engine& engine) {
  const ExternalOptions options = chosen_route(job);
  const RowOrder order = row_order(*job.input.graph);
  return execute_weighted<external_width>(
      job, engine, [&]<Machine M, class Word>(M& m, Word) -> Answer {
        PlanarRun<M, Weight<M, Word>> run(m, job);
        m.run([&] {
          const auto darts = run.decomposed_darts(m);
          const auto cycles = dart_cycles(m, run.decomposition, darts, options, run.domain);
          if (cycles.empty()) return run.name_cycle(m);
          run.lengths = cycles_by_arc(m, run.decomposition.graph, cycles, run.graph.arc_count());
        });
        if (!run.cycle.empty()) return NegativeCycleAnswer{unload(run.cycle)};
        ArcCyclesAnswer answer{std::vector<Int128>(order.ids.size())};
        for (Index i = 0; i < run.lengths.size(); ++i) {
          answer.weights[order.ids[i]] = scaled_length(run.lengths[i].read());
        }
        return answer;
      });
}

Execution run_planar_replacement(const Job& job, const Engine& engine) {
  return execute_weighted<external_width>(
      job, engine, [&]<Machine M, class Word>(M& m, Word) -> Answer {
        PlanarRun<M, Weight<M, Word>> run(m, job);
        const auto result = m.run([&] {
          auto found = planar_replacement_paths(m, run.graph, run.decomposed(m), job.source,
                                                *job.target, chosen_merge(job));
          if (found.negative_cycle) {
            run.cycle = m.phase("name the cycle", [&] {
              return bellman_ford(m, run.graph, job.source).negative_cycle;
            });
          }
          return found;
        });
        if (result.negative_cycle) return NegativeCycleAnswer{unload(run.cycle)};
        return ReplacementPathsAnswer{unload(result.path), scaled_lengths(result.replacement),
                                      scaled_length(result.second_shortest)};
      });
}

// Each level keeps about twice the entries of planar-sssp, and its runs take four times as much.
double memory_of_planar_external(const Job& job) {
  const auto nodes = static_cast<double>(greater(job.input.n(), job.input.m() / 2));
  return 800 * nodes * (std::log2(nodes + 1) + 8);
}

template <void (*draw)(const Job&, const Answer&, viz::GraphDrawing&)>
void draw_unless_negative(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  const auto* negative = answer.find<NegativeCycleAnswer>();
  if (negative == nullptr) return draw(job, answer, drawing);
  draw_cycle(job, CycleAnswer{negative->cycle, cycle_weight(*job.input.graph, negative->cycle)},
             drawing);
}

const Registration planar_external_entry(on_planar_graphs({
    .name = "planar-external-ddg",
    .summary = "for each piece of a planar digraph, the distances around it; any weights",
    .source = hubs_paper + ", Corollary 24, and Lemmas 5 and 23",
    .departures =
        "Those of planar-sssp, but any negative cycle counts. The graph outside a piece has none "
        "of "
        "the piece's arcs, even between boundary vertices. The sequential route has the Monge "
        "blocks, "
        "the step and the hitting sets of the parallel one, and so more logarithms than Lemma 5.",
    .problem = external_distances_problem,
    .work = "Õ(n)",
    .depth = "Õ(n^(1/6)) on the parallel route",
    .parameters = route_parameters(),
    .family = "holey-grid",
    .run = run_planar_external,
    .verify = verify_external_distances,
    .memory = memory_of_planar_external,
    .draw = draw_unless_negative<draw_decomposition>,
}));

const Registration planar_edge_cycles_entry(on_planar_graphs({
    .name = "planar-edge-cycles",
    .summary = "the lightest cycle through each arc of a planar digraph; any weights",
    .source = hubs_paper + ", Lemma 25",
    .departures = "Those of planar-external-ddg. The lemma assumes that no cycle is negative; here "
                  "one is detected, and Bellman-Ford names it at its own cost.",
    .problem = cycles_problem,
    .work = "Õ(n)",
    .depth = "Õ(n^(1/6)) on the parallel route",
    .parameters = route_parameters(),
    .family = "holey-grid",
    .run = run_planar_edge_cycles,
    .verify = verify_arc_cycles,
    .memory = memory_of_planar_external,
    .draw = draw_unless_negative<draw_arc_cycles>,
}));

const Registration planar_replacement_entry(on_planar_graphs({
    .name = "planar-replacement-paths",
    .summary =
        "the distance to the target without each arc of a shortest path in a planar digraph; "
        "any weights",
    .source = hubs_paper + ", Corollary 22 (5)",
    .departures = "Those of planar-sssp and planar-edge-cycles. The reversed path also has its "
                  "weights negated. Only a negative cycle that the source reaches counts.",
    .problem = replacement_paths_problem,
    .work = "Õ(n)",
    .depth = "Õ(n^(1/6))",
    .family = "holey-grid",
    .run = run_planar_replacement,
    .verify = verify_replacement_or_cycle,
    .memory = memory_of_planar_external,
    .draw = draw_unless_negative<draw_replacement_paths>,
}));

}  // namespace
}  // namespace pram::lab
