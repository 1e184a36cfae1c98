// What the catalog entries of planar algorithms share.
#pragma once

#include <pram/algorithms/planar/dense_union.hpp>
#include <pram/lab/catalog/catalog.hpp>
#include <pram/lab/topics/planar/embedding.hpp>
#include <pram/lab/topics/planar/instances.hpp>
#include <pram/lab/topics/planar/supplied_order.hpp>
#include <pram/sim/load.hpp>

namespace pram::lab {

// Dart::arc is a position in the Graph of load_graph. Throws BadInput unless the input is planar.
template <Machine M>
PlaneGraph<M> load_plane_graph(M& m, const Input& input) {
  const Embedding embedding = embed(input);
  return {load(m, "dart offsets", embedding.offsets), load(m, "darts", embedding.darts)};
}

// A job's embedding in a machine: the one that its input supplies, or else one from Boost.Graph.
template <Machine M>
class LoadedEmbedding {
 public:
  LoadedEmbedding(M& m, const Job& job)
      : input_(&job.input), supplied_(job.choice("embedding") == "supplied") {
    if (supplied_) {
      arcs_ = load(m, "listed arcs", listed_arcs(job.input));
    } else {
      plane_ = load_plane_graph(m, job.input);
    }
  }

  // Once, inside the run. Throws BadInput if the supplied embedding is wrong.
  PlaneGraph<M> take(M& m) {
    if (!supplied_) return std::move(plane_);
    CheckedOrder<M> order = check_arc_order(m, input_->n(), arcs_);
    if (order.missing_faces != 0) refuse_arc_order(*input_, order.missing_faces);
    return std::move(order.plane);
  }

 private:
  const Input* input_;
  bool supplied_;
  Array<M, ListedArc> arcs_;
  PlaneGraph<M> plane_;
};

// For Algorithm::draw: colours the vertices by their pieces of one level, and marks the cuts.
void draw_decomposition(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

Parameter step_parameter();
DenseStepKind chosen_step(const Job& job);

// The parameters of the planar algorithms that merge dense distance graphs.
std::vector<Parameter> merge_parameters();
MergeOptions chosen_merge(const Job& job);

CutMethod chosen_cuts(const Job& job);

// Fills in what holds for every entry on planar graphs. Its parameters default to those of a merge,
// and those of the embedding and the decomposition follow them.
Algorithm on_planar_graphs(Algorithm entry);

}  // namespace pram::lab
