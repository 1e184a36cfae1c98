// The frames of the tradeoffs' stories.
#pragma once

#include <pram/algorithms/sssp/detail/story.hpp>

namespace pram::detail {

inline constexpr const char* merged_meaning = "merged into the source";

// Below the list's owner, which leads it.
template <Machine M, CellValue Path>
void show_list(StoryFrame& frame, Slice<M, const Label<Path>> list) {
  const auto entry = [&](Index j) { return j < list.size() ? StoryFrame::name(list[j]->end) : ""; };
  frame.vertex(list[0]->end)
      .write(list.size() == 1 ? "–" : "", entry(1), " ", entry(2), " ", entry(3), " ", entry(4),
             list.size() > 5 ? "…" : "");
}

// Before the last squaring, when the lists are right for paths of up to `hops` arcs.
template <Machine M, class Lists>
void tell_lists(M& m, const Lists& known, Vertex source, Index hops) {
  if constexpr (ShownAsNumber<decltype(known.of(source)[0]->length)>) {
    m.story(known.number, [&](auto& frame) {
      frame.keep_notes();
      frame.explain("Below a name: its list of nearest vertices, or its distance from the source.");
      Array<M, bool> listed(m, "listed", known.number.size(), false);
      for (Index i = 0; i < known.lists.vertex_count(); ++i) {
        const auto list = known.lists[i];
        listed[list[0]->end] = true;
        show_list(frame, list);
      }
      for (const auto label : known.of(source)) {
        frame.vertex(label.end).mark(StoryLook::waiting, "on the source's list");
      }
      for (Index v = 0; v < listed.size(); ++v) {
        if (listed[v] && v != source) continue;
        frame.vertex(v).mark(StoryLook::done, "final").group(0, merged_meaning);
      }
      frame.say("All vertices at once list their ", known.lists.t(), " nearest within ",
                frame.count(hops, "arc", "arcs"), hops > 1 ? ", by joining shorter lists." : ".");
    });
  }
}

// A step has found these vertices, and not yet contracted them.
template <class Current, class Found>
void show_found(StoryFrame& frame, const Current& current, const Found& found) {
  const auto tree = current.shortest_paths().tree;
  for (Vertex v = 0; v < tree.size(); ++v) {
    const auto node = tree[v].read();
    if (!current.contracted(v) && !current.is_source(v)) continue;
    frame.vertex(v).mark(StoryLook::done, "final").group(0, merged_meaning).write(node.distance);
    if (node.parent >= 0) frame.arc(node.parent, v).mark(StoryLook::done, "shortest path");
  }
  for (const auto label : found) {
    const auto offer = tree[label.end].read();
    Vertex parent = offer.reached() && !(label.length < offer.distance) ? offer.parent : no_vertex;
    for (const auto nearer : found) {
      if (parent != no_vertex) break;
      for (const auto arc : current.rows()[nearer.end]) {
        if (arc.head == label.end && !(label.length < nearer.length + arc.weight)) {
          parent = nearer.end;
        }
      }
    }
    frame.vertex(label.end).mark(StoryLook::now, "just found").write(label.length);
    if (parent != no_vertex) frame.arc(parent, label.end).mark(StoryLook::now, "path just found");
  }
}

// Only where paths are sums can a frame add an arc to one.
template <class Current>
concept HasPlainSums = requires(const Current& current) {
  { current.shortest_paths().tree[0]->distance + current.rows()[0][0]->weight } -> ShownAsNumber;
};

template <Machine M, CellValue W, class Current, class Found>
void tell_basic_step(M& m, const Graph<M, W>& graph, const Current& current, const Found& found,
                     Index step) {
  if constexpr (HasPlainSums<Current>) {
    m.story(graph, [&](auto& frame) {
      frame.explain("Below a name: its list of nearest vertices, or its distance from the source.");
      show_found(frame, current, found);
      frame.say("Step ", step + 1, ": the ",
                current.t() > 1 ? "lists of the last frame give" : "lightest arc gives",
                " the source its ", found.size(), " nearest, all at once. They merge into it.");
    });
  }
}

template <Machine M, class Current, class Phase, class Found>
void tell_step_on_subgraph(M& m, const Current& current, const Phase& phase,
                           const Array<M, Vertex>& subgraph, const Found& found, Index step) {
  if constexpr (HasPlainSums<Current>) {
    m.story(current.rows(), [&](auto& frame) {
      frame.explain(
          "Below a name: its near-list, or its distance from the source once it is found.");
      for (Vertex v = 0; v < current.vertex_count(); ++v) {
        if (!current.contracted(v) && !current.is_source(v)) show_list(frame, phase.near_list(v));
      }
      show_found(frame, current, found);
      for (const Vertex v : subgraph) {
        if (!current.is_source(v)) frame.vertex(v).group(2, "H, the part that the step searches");
      }
      for (const Vertex v : phase.special()) {
        if (current.is_source(v)) continue;
        frame.vertex(v).mark(StoryLook::special, "heavy, or lists a merged vertex");
      }
      frame.say(step == 0 ? "With fresh near-lists, H" : "H", " has ", subgraph.size() - 1,
                " of the ", current.vertices_left() - 1,
                " vertices left. A search of H alone finds the ", found.size(), " nearest.");
    });
  }
}

}  // namespace pram::detail
