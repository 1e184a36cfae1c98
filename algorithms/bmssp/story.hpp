// The story of bmssp: the calls that the top level of the recursion makes.
#pragma once

#include <pram/algorithms/bmssp/recursion.hpp>
#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/sssp/detail/story.hpp>

namespace pram::detail {

template <Machine M, WeightDomain D>
struct BmsspStory {
  using Call = BoundedCall<M, D>;
  using Tuple = TupleOf<D>;

  static void entered(const Call&) {}

  void pivoted(const Call& call, const Pivots<M>& found) const {
    if constexpr (ShownAsNumber<typename D::Path>) {
      m.story(graph, [&](auto& frame) {
        if (call.level == shape.levels - 1) show_pivots(frame, call, found);
      });
    }
  }

  void returned(const Call& call, const BoundedResult<M, D>& result) const {
    if constexpr (ShownAsNumber<typename D::Path>) {
      m.story(graph, [&](auto& frame) {
        if (call.level == shape.levels - 1) show_result(frame, result);
      });
    }
  }

  void show_pivots(StoryFrame& frame, const Call& call, const Pivots<M>& found) const {
    Tuple nearest;
    for (const Vertex copy : call.sources) {
      if (estimates.order()(estimates[copy], nearest)) nearest = estimates[copy];
    }
    show_complete_below(frame, nearest);
    const Index pulled = mark(frame, call.sources, StoryLook::alert, "pulled");
    const Index pivots = mark(frame, found.pivots, StoryLook::special, "pivot");
    frame.say("Pull the nearest offers as one batch, unsorted: ",
              StoryFrame::count(pulled, "vertex", "vertices"));
    if (call.bound.finite()) frame.say(" up to distance ", call.bound.length);
    frame.say("; ",
              StoryFrame::count(shape.k, "Bellman-Ford step leaves", "Bellman-Ford steps leave"),
              " ", StoryFrame::count(pivots, "pivot", "pivots"), " to recurse on.");
  }

  void show_result(StoryFrame& frame, const BoundedResult<M, D>& result) const {
    const Array<M, bool> pending = show_complete_below(frame, result.boundary);
    const auto finished =
        filter(m, result.complete, [&](Vertex copy) { return !pending[original(copy)]; });
    const Index count = mark(frame, finished.slice(), StoryLook::now, "just made final");
    frame.say("The recursive call makes ", StoryFrame::count(count, "more vertex", "more vertices"),
              " final");
    if (!result.boundary.finite()) return frame.say(", and no offer is left.");
    frame.say(", and stops at distance ", result.boundary.length, ".");
  }

  // A vertex is final once all its copies are. Returns those that are not.
  Array<M, bool> show_complete_below(StoryFrame& frame, const Tuple& bound) const {
    Array<M, bool> pending(m, "pending", graph.vertex_count(), false);
    for (Vertex copy = 0; copy < estimates.size(); ++copy) {
      if (original(copy) == no_vertex || estimates.order()(estimates[copy], bound)) continue;
      pending[original(copy)] = true;
    }
    show_search(frame, join_copies(m, estimates, graph.vertex_count()).tree,
                [&](Vertex v) { return !pending[v]; });
    frame.explain(
        "Each vertex is split into hidden copies, one for each arc. Steps and sizes count those, "
        "so a step may cross no drawn arc.");
    return pending;
  }

  // Returns the number of vertices that have one of these copies.
  Index mark(StoryFrame& frame, Vertices<M> copies, StoryLook look, const char* meaning) const {
    Array<M, bool> seen(m, "seen", graph.vertex_count(), false);
    Index count = 0;
    for (const Vertex copy : copies) {
      count += seen[original(copy)] ? 0 : 1;
      seen[original(copy)] = true;
      frame.vertex(original(copy)).mark(look, meaning);
    }
    return count;
  }

  Vertex original(Vertex copy) const { return estimates.copy(copy).original; }

  M& m;
  const Graph<M, typename D::Arc>& graph;
  const Estimates<M, D>& estimates;
  RecursionShape shape;
};

}  // namespace pram::detail
