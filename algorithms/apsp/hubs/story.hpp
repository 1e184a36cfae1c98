// The frames of hub-apsp's story. They are drawn only for a union of one part.
#pragma once

#include <optional>

#include <pram/algorithms/apsp/hubs/runs.hpp>
#include <pram/algorithms/sssp/detail/story.hpp>

namespace pram::detail {

template <Machine M>
void show_hubs(StoryFrame& frame, const HubSet<M>& hubs, StoryLook look, const char* meaning) {
  for (const Hub hub : hubs.hubs) frame.vertex(hub.vertex).mark(look, meaning);
}

// Marks a shortest path of so many arcs that has one of the hubs.
template <Machine M, WeightDomain D>
void show_hit_path(M& m, StoryFrame& frame, const HubGraph<M, D>& graph, const HubSet<M>& hubs,
                   Index hops) {
  const Index n = graph.parts.vertex_count();
  const HubSet<M> all = hub_set(m, graph.parts, Array<M, bool>(m, "chosen", n, true));
  auto runs = start_runs(m, graph, all, Direction::forward, hops + 1);
  if (explore(m, graph, all, hops, runs) != no_hub || runs.steps < hops) return;
  Array<M, Index> path(m, "path", hops + 1);
  for (Index pair = 0; pair < n * n; ++pair) {
    const Hub source = all.hubs[pair / n];
    if (!runs.live[pair / n] || runs.from.of(hops, source, pair % n) == no_vertex) continue;
    path[hops] = pair % n;
    for (Index step = hops; step > 0; --step)
      path[step - 1] = runs.from.of(step, source, path[step]);
    bool hit = false;
    for (const Hub hub : hubs.hubs) {
      for (const Index v : path) hit = hit || v == hub.vertex;
    }
    if (!hit) continue;
    for (Index i = 0; i < hops; ++i) {
      frame.arc(path[i], path[i + 1]).mark(StoryLook::now, "a shortest path through a hub");
    }
    return;
  }
}

template <Machine M, WeightDomain D>
void tell_hubs(M& m, const HubGraph<M, D>& graph, const HubSet<M>& hubs, Index level, Index hops) {
  if constexpr (ShownAsNumber<typename D::Path>) {
    m.story(graph.parts.first, [&](auto& frame) {
      show_hubs(frame, hubs, StoryLook::special, "hub of this level");
      if (level == 0) return frame.say("Level 0: every vertex is a hub.");
      frame.say("Up to level ", level, ": ");
      if (hubs.size() == 0) return frame.say("no shortest path is long enough to need a hub.");
      show_hit_path(m, frame, graph, hubs, hops);
      frame.say("any shortest path of ", hops, " arcs can be led through one of just ",
                frame.count(hubs.size(), "hub", "hubs"), ".");
    });
  }
}

// `rows` has the distances from the level's hubs, or to them. `above` is null at the top.
template <Machine M, WeightDomain D>
void tell_hub_rows(M& m, const HubGraph<M, D>& graph, const HubSet<M>& hubs,
                   const std::type_identity_t<HubSet<M>>* above,
                   const std::optional<Array<M, Length<typename D::Path>>>& rows, Index level,
                   Direction direction) {
  if constexpr (ShownAsNumber<typename D::Path>) {
    m.story(graph.parts.first, [&](auto& frame) {
      if (!rows) return frame.say("The distances among the hubs reveal a negative cycle.");
      if (hubs.size() == 0) return;
      const char* way = direction == Direction::forward ? "from" : "to";
      show_hubs(frame, hubs, StoryLook::special, "hub of this level");
      if (above != nullptr) show_hubs(frame, *above, StoryLook::done, "hub of the level above");
      frame.explain("Below a name: its distance from the orange hub, or to it; both are found.");
      Hub shown = hubs.hubs[0];
      for (Index most = 0; const Hub hub : hubs.hubs) {
        Index finite = 0;
        for (Index v = 0; v < hub.width; ++v) finite += (*rows)[hub.row + v]->finite() ? 1 : 0;
        if (finite > most) shown = hub;
        most = greater(most, finite);
      }
      frame.vertex(shown.vertex).mark(StoryLook::now, "the hub whose distances are shown");
      for (Index v = 0; v < shown.width; ++v) {
        const Length<typename D::Path> distance = (*rows)[shown.row + v];
        frame.vertex(v).write(distance.finite() ? StoryWords(distance.weight) : "∞");
      }
      if (above == nullptr) {
        frame.say(
            "At the top, short searches and the squaring of a small matrix give all distances ",
            way, " its hubs");
      } else {
        frame.say("Down to level ", level,
                  ": a few Bellman-Ford steps from the hubs above give all "
                  "distances ",
                  way, " ", frame.count(hubs.size(), "hub", "hubs"));
      }
      frame.say(", here ", way, " ", frame.name(shown.vertex), ".");
    });
  }
}

template <Machine M, CellValue W>
void tell_named_cycle(M& m, const Graph<M, W>& graph, const Array<M, Vertex>& cycle) {
  m.story(graph, [&](auto& frame) {
    show_negative_cycle(frame, cycle);
    frame.say("This negative cycle has the fewest arcs, and no distances exist.");
  });
}

}  // namespace pram::detail
