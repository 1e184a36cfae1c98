// Multi-source reachability by breadth-first search, a level in each round. CRCW-combining. With
// h ≤ n levels, work is O(n + m) and depth O(h log m).
#pragma once

#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/reachability/detail/frontier.hpp>
#include <pram/algorithms/reachability/detail/wave.hpp>

namespace pram {
namespace detail::reach {

// Each vertex that is offered takes its first offer, so that no schedule can change its origin.
template <Machine M>
void admit(M& m, const Array<M, Arrival>& offers, Wave<M>& wave) {
  const auto taken = filter(m, offers, [&](Arrival offer, Index i) {
    return offer.vertex != no_vertex && wave.first_offer[offer.vertex] == i;
  });
  wave.append(m, taken);
}

template <Machine M>
Wave<M> start_wave(M& m, Index n, const Array<M, Vertex>& sources) {
  Wave<M> wave(m, n);
  const auto offer = [&](Vertex source, Index i) { return wave.offer({source, source}, i); };
  admit(m, tabulate(m, "offers", sources, offer), wave);
  return wave;
}

// One round: the frontier offers its origins to the heads that have none, and these replace it.
template <Machine M>
void next_level(M& m, const Digraph<M>& graph, Wave<M>& wave) {
  const auto frontier = wave.take_frontier(graph);
  if (frontier.empty()) return;
  const auto offer = [&](Arrival from, Arc<Unweighted> arc, Index i) {
    return wave.origin[arc.head] == no_vertex ? wave.offer({arc.head, from.origin}, i) : Arrival{};
  };
  admit(m, offers_along_arcs(m, graph, frontier, offer), wave);
}

// A frame of the story. The frontier before this one began at queue[previous].
template <Machine M>
void tell_level(M& m, const Digraph<M>& graph, const Wave<M>& wave, Index level, Index previous) {
  m.story(graph, [&](auto& frame) {
    frame.hide_weights();
    frame.keep_notes();
    frame.explain("Below a name: its level, the fewest arcs from a source.");
    Array<M, bool> fresh(m, "fresh", graph.vertex_count(), false);
    for (Index v = 0; v < fresh.size(); ++v) frame.vertex(v).mark(StoryLook::faded, "not reached");
    for (Index i = 0; i < wave.end; ++i) {
      const Vertex v = wave.queue[i]->vertex;
      fresh[v] = i >= wave.next;
      frame.vertex(v).mark(StoryLook::done, "reached");
      if (fresh[v]) frame.vertex(v).mark(StoryLook::now, "the new frontier").write(level);
    }
    for (const Arrival from : wave.queue.slice(previous, wave.next)) {
      for (const Arc<Unweighted> arc : graph.out(from.vertex)) {
        if (fresh[arc.head])
          frame.arc(from.vertex, arc.head).mark(StoryLook::now, "reaches a new vertex");
      }
    }
    const auto found = frame.count(wave.end - wave.next, "new vertex", "new vertices");
    if (level == 0) return frame.say("The search starts with level 0 as its frontier.");
    if (wave.over()) return frame.say("Round ", level, " finds nothing new, and the search ends.");
    frame.say("Round ", level, ": all arcs out of the frontier, followed at once, reach ", found,
              ".");
  });
}

}  // namespace detail::reach

// For each vertex a source with the fewest arcs to it, or no_vertex. Sources may repeat.
template <Machine M>
Array<M, Vertex> bfs(M& m, const Digraph<M>& graph, const Array<M, Vertex>& sources) {
  auto wave = detail::reach::start_wave(m, graph.vertex_count(), sources);
  Index rounds = 0;
  detail::reach::tell_level(m, graph, wave, 0, 0);
  while (!wave.over()) {
    const Index previous = wave.next;
    m.phase("level", [&] { detail::reach::next_level(m, graph, wave); });
    detail::reach::tell_level(m, graph, wave, ++rounds, previous);
  }
  m.observe("search rounds", rounds);
  return std::move(wave.origin);
}

}  // namespace pram
