// The frames of goldberg's story.
#pragma once

#include <pram/algorithms/goldberg/detail/improvement.hpp>
#include <pram/algorithms/sssp/detail/story.hpp>

namespace pram::detail::goldberg {

// Returns the number of negative arcs. Of parallel arcs, only the lightest has its weight written.
template <Machine M, CellValue W>
Index show_prices(StoryFrame& frame, const Array<M, WholeArc<W>>& arcs, const Array<M, W>& price) {
  frame.hide_weights();
  frame.explain(
      "Below a name: its price p, and at last its distance. On an arc: its rounded weight, plus "
      "the price of its tail, less "
      "that of its head; this changes no shortest path.");
  for (Index v = 0; v < price.size(); ++v) frame.vertex(v).write("p=", price[v]->word());
  Index negative = 0;
  for (const WholeArc<W> arc : arcs) {
    W least = arc.weight;
    for (const WholeArc<W> other : arcs) {
      if (other.tail == arc.tail && other.head == arc.head && other.weight < least) {
        least = other.weight;
      }
    }
    const StoryItem shown = frame.arc(arc.tail, arc.head).write(least.word());
    if (arc.weight < W{}) shown.mark(StoryLook::alert, "negative");
    negative += arc.weight < W{} ? 1 : 0;
  }
  return negative;
}

template <Machine M, CellValue W>
void tell_input(M& m, const ArcTable<M, W>& graph) {
  m.story(*graph.offsets, [&](auto& frame) {
    const Array<M, W> no_prices(m, "price", graph.vertex_count(), W{});
    const Index negative = show_prices(frame, graph.arcs, no_prices);
    frame.say("The source reaches ", frame.count(negative, "negative arc", "negative arcs"),
              negative > 0 ? ", which Dijkstra's algorithm cannot take." : ".");
  });
}

// The weights have lost so many bits.
template <Machine M, CellValue W>
void tell_scale(M& m, const ArcTable<M, W>& graph, const Array<M, WholeArc<W>>& rounded,
                const Array<M, W>& price, Index bits) {
  m.story(*graph.offsets, [&](auto& frame) {
    const Index negative = show_prices(frame, reweighted(m, rounded, price), price);
    if (bits > 0) frame.say("Weights are divided by ", Int128{1} << bits, " and rounded up");
    frame.say(bits > 0 ? "" : "Weights are exact again",
              ", and any prices doubled: ", frame.count(negative, "arc is", "arcs are"),
              " at -1, and none lower.");
  });
}

// A round has found `change`, and not yet applied it.
template <Machine M, CellValue W>
void tell_round(M& m, const ArcTable<M, W>& graph, const Array<M, W>& price,
                const Array<M, W>& change) {
  m.story(*graph.offsets, [&](auto& frame) {
    const Index n = price.size();
    Array<M, W> next(m, "price", n);
    for (Index v = 0; v < n; ++v) next[v] = price[v].read() + change[v].read();
    const Index negative = show_prices(frame, reweighted(m, graph.arcs, change), next);
    const Array<M, Vertex> component = contract(m, graph, Shortcutting::off).component;
    Index lowered = 0;
    for (Index v = 0; v < n; ++v) {
      for (Index u = 0; u < n; ++u) {
        if (u == v || component[u] != component[v].read()) continue;
        frame.vertex(v).group(component[v], "a cycle of weight 0, contracted to one vertex");
      }
      if (!(change[v].read() < W{})) continue;
      frame.vertex(v).mark(StoryLook::now, "price just lowered");
      ++lowered;
    }
    frame.say("One round lowers ", frame.count(lowered, "price", "prices"),
              " downstream of negative arcs, which leaves ", frame.count(negative, "arc", "arcs"),
              " negative.");
  });
}

template <Machine M, CellValue W>
void tell_cycle(M& m, const Graph<M, W>& graph, const Array<M, Vertex>& cycle) {
  m.story(graph, [&](auto& frame) {
    show_negative_cycle(frame, cycle);
    frame.say(
        "No prices can mend these arcs: with the input's weights, they are a negative cycle.");
  });
}

template <Machine M, CellValue W>
void tell_distances(M& m, const Graph<M, W>& graph, const Array<M, TreeNode<W>>& tree) {
  m.story(graph, [&](auto& frame) {
    for (Index v = 0; v < tree.size(); ++v) {
      const TreeNode<W> node = tree[v];
      if (!node.reached()) continue;
      frame.vertex(v).mark(StoryLook::done, "has its distance").write(node.distance);
      if (node.parent >= 0) frame.arc(node.parent, v).mark(StoryLook::done, "shortest path");
    }
    frame.say("Now Dijkstra's algorithm finds the shortest paths, shown with the input's weights.");
  });
}

}  // namespace pram::detail::goldberg
