// What the catalog entries of planar algorithms share.
#pragma once

#include <pram/algorithms/planar/dense_union.hpp>
#include <pram/lab/catalog/catalog.hpp>
#include <pram/lab/topics/planar/embedding.hpp>
#include <pram/lab/topics/planar/instances.hpp>
#include <pram/sim/load.hpp>

namespace pram::lab {

// Dart::arc is a position in the Graph of load_graph. Throws BadInput unless the input is planar.
template <Machine M>
PlaneGraph<M> load_plane_graph(M& m, const Input& input) {
  const Embedding embedding = embed(input);
  return {load(m, "dart offsets", embedding.offsets), load(m, "darts", embedding.darts)};
}

// Colours the vertices by their pieces of one level, and says so in the legend.
void colour_pieces(const Input& input, viz::GraphDrawing& drawing);

// For Algorithm::draw: those colours, with the cuts marked.
void draw_decomposition(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

// The parameters of the planar algorithms that merge dense distance graphs.
inline std::vector<Parameter> merge_parameters() {
  return {{.name = "step",
           .summary = "the Bellman-Ford step on dense distance graphs; by default monge",
           .choices = {{"monge"}, {"plain"}}},
          {.name = "d",
           .summary = "hops of the top hub set in a merge of b vertices; by default 0, for b^(1/3)",
           .least = 0,
           .fallback = [](const Job&) -> Int { return MergeOptions{}.d; }},
          {.name = "small",
           .summary = "merges of at most so many vertices use Floyd-Warshall; by default 16",
           .least = 0,
           .fallback = [](const Job&) -> Int { return MergeOptions{}.small; }}};
}

inline MergeOptions chosen_merge(const Job& job) {
  return {.step = job.choice("step") == "plain" ? DenseStepKind::plain : DenseStepKind::monge,
          .d = job.parameter("d"),
          .small = job.parameter("small")};
}

// Fills in what holds for every planar entry. Its parameters default to those of a merge.
inline Algorithm on_planar_graphs(Algorithm entry) {
  entry.model = Model::crcw_combining;
  if (entry.parameters.empty()) entry.parameters = merge_parameters();
  entry.uncounted = {
      "the planar embedding by Boost.Graph, with the edges that connect its components"};
  return entry;
}

}  // namespace pram::lab
