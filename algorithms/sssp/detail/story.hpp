// The frames of the single-source algorithms' stories.
#pragma once

#include <pram/algorithms/sssp/shortest_paths.hpp>

namespace pram::detail {

// Paths that are trees or functions have no story.
template <class Path>
concept ShownAsNumber = std::convertible_to<Path, StoryWords> && AdditiveWeight<Path>;

// Each vertex's best path so far, and whether it is final.
template <Machine M, ShownAsNumber Path>
void show_search(StoryFrame& frame, const Array<M, TreeNode<Path>>& tree,
                 FunctionRef<bool(Vertex)> is_final) {
  frame.explain("Below a name: its distance from the source, as far as known.");
  for (Vertex v = 0; v < tree.size(); ++v) {
    const TreeNode<Path> node = tree[v];
    if (!node.reached()) {
      frame.vertex(v).mark(StoryLook::faded, "not reached").write("∞");
      continue;
    }
    const StoryLook look = is_final(v) ? StoryLook::done : StoryLook::waiting;
    frame.vertex(v).mark(look, is_final(v) ? "final" : "has an offer").write(node.distance);
    if (node.parent == no_vertex) continue;
    frame.arc(node.parent, v).mark(look, is_final(v) ? "shortest path" : "best offer");
  }
}

template <Machine M>
void show_negative_cycle(StoryFrame& frame, const Array<M, Vertex>& cycle) {
  for (Index i = 0; i < cycle.size(); ++i) {
    frame.arc(cycle[i], cycle[(i + 1) % cycle.size()]).mark(StoryLook::alert, "negative cycle");
  }
}

template <Machine M, CellValue W, CellValue Path>
void tell_bellman_ford_round(M& m, const Graph<M, W>& graph, Index round,
                             const Array<M, TreeNode<Path>>& before,
                             const Array<M, TreeNode<Path>>& tree, const Array<M, Vertex>& cycle) {
  if constexpr (ShownAsNumber<Path>) {
    m.story(graph, [&](auto& frame) {
      const auto improves = [&](Index v) {
        return tree[v]->reached() &&
               (!before[v]->reached() || tree[v]->distance < before[v]->distance);
      };
      Index improved = 0;
      for (Index v = 0; v < tree.size(); ++v) improved += improves(v) ? 1 : 0;
      show_search(frame, tree, [&](Vertex) { return improved == 0 && round > 0; });
      for (Index v = 0; v < tree.size(); ++v) {
        if (!improves(v)) continue;
        frame.vertex(v).mark(StoryLook::now, "just improved");
        frame.arc(tree[v]->parent, v).mark(StoryLook::now, "the offer just taken");
        if (before[v]->reached())
          frame.vertex(v).write(before[v]->distance, "→", tree[v]->distance);
      }
      show_negative_cycle(frame, cycle);
      if (round == 0) return frame.say("At first, only the source has a distance.");
      frame.say("Round ", round, ": ");
      if (!cycle.empty()) return frame.say("the best offers form a cycle, which must be negative.");
      if (improved == 0) return frame.say("no offer is better, so all distances are final.");
      frame.say("paths of ", frame.count(round, "arc", "arcs"), " improve ",
                frame.count(improved, "vertex", "vertices"), ".");
    });
  }
}

template <Machine M, ShownAsNumber Path>
void show_settling(StoryFrame& frame, const Array<M, TreeNode<Path>>& tree, Vertex nearest,
                   Index arcs, const char* manner) {
  frame.vertex(nearest).mark(StoryLook::now, "just made final");
  for (Index v = 0; v < tree.size(); ++v) {
    if (tree[v]->parent == nearest) frame.arc(nearest, v).mark(StoryLook::now, "new best offer");
  }
  frame.say(StoryFrame::name(nearest), " is the nearest that is left, so its distance ",
            tree[nearest]->distance, " is final");
  if (arcs > 0) frame.say("; it tries its ", StoryFrame::count(arcs, "arc", "arcs"));
  frame.say(arcs > 1 ? manner : "", ".");
}

template <Machine M, CellValue W, CellValue Path, class Heap>
void tell_dijkstra_step(M& m, const Graph<M, W>& graph, Vertex nearest,
                        const Array<M, TreeNode<Path>>& tree, const Heap& heap) {
  if constexpr (ShownAsNumber<Path>) {
    m.story(graph, [&](auto& frame) {
      Array<M, bool> queued(m, "queued", tree.size(), false);
      for (const auto item : heap.items()) queued[item.vertex] = true;
      show_search(frame, tree, [&](Vertex v) { return !queued[v]; });
      show_settling(frame, tree, nearest, graph.out(nearest).size(), " one by one");
    });
  }
}

template <Machine M, CellValue W, class Queue>
void tell_parallel_dijkstra_step(M& m, const Graph<M, W>& graph, Vertex nearest,
                                 const Queue& queue) {
  if constexpr (ShownAsNumber<decltype(queue.arc(0).length)>) {
    m.story(graph, [&](auto& frame) {
      const auto tree = queue.shortest_paths().tree;
      show_search(frame, tree, [&](Vertex v) { return queue.discovered(v); });
      show_settling(frame, tree, nearest, graph.out(nearest).size(), " all at once");
    });
  }
}

}  // namespace pram::detail
