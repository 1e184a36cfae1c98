// The frames of the oracles' stories. They follow one pair, whose path has the most arcs.
#pragma once

#include <pram/algorithms/sensitivity/detail/tables.hpp>

namespace pram::detail::dso {

template <Machine M, IntegerWeight W>
struct ShownPair {
  explicit ShownPair(const UniquePaths<M, W>& all) : paths(all) {
    for (Index pair = 0; pair < all.pairs.size(); ++pair) {
      if (all.pairs[pair]->hops <= hops) continue;
      hops = all.pairs[pair]->hops;
      x = pair / all.n();
      y = pair % all.n();
    }
  }

  ArcId id(Index position) const { return paths.arc_at(x, y, position); }
  WholeArc<W> arc(Index position) const { return paths.network.arcs[id(position)]; }

  Ends centres_of(const Centres<M>& centres, Index position) const {
    return {centres.ends(x, y, centres.top(x, arc(position).tail)).first,
            centres.ends(x, y, centres.top(arc(position).head, y)).last};
  }

  StoryWords words(const Distance<W>& distance) const {
    return distance.finite() ? StoryWords(unperturbed(paths.network, distance).weight()) : "∞";
  }

  void show(StoryFrame& frame) const {
    for (const Index end : {x, y}) frame.vertex(end).mark(StoryLook::done, "the pair shown");
    for (Index i = 0; i < hops; ++i) {
      frame.arc(arc(i).tail, arc(i).head).mark(StoryLook::done, "its shortest path");
    }
  }

  // The oracle stores only lengths, so the frame looks for the path itself.
  void show_detour(M& m, StoryFrame& frame, ArcId failed) const {
    const auto& arcs = paths.network.arcs;
    Array<M, Path<W>> best(m, "detours", paths.n(), {});
    best[x] = {Distance<W>(W{})};
    for (Index turn = 0; turn < paths.n() * arcs.size(); ++turn) {
      const auto next = static_cast<ArcId>(turn % arcs.size());
      const WholeArc<W> own = arcs[next];
      const Distance<W> offer = joined(best[own.tail]->length, Distance<W>(own.weight));
      if (next != failed && offer < best[own.head]->length) best[own.head] = {offer, next};
    }
    for (Index v = y; best[v]->last_arc != no_arc; v = arcs[best[v]->last_arc]->tail) {
      frame.arc(arcs[best[v]->last_arc]->tail, v).mark(StoryLook::now, "the best way round");
    }
  }

  const UniquePaths<M, W>& paths;
  Index x = 0;
  Index y = 0;
  Index hops = 0;
};

template <Machine M, IntegerWeight W>
void tell_paths(M& m, const Graph<M, W>& graph, const UniquePaths<M, W>& paths) {
  m.story(graph, [&](auto& frame) {
    const ShownPair<M, W> pair(paths);
    pair.show(frame);
    frame.say("First, one shortest path for each pair; that from ", frame.name(pair.x), " to ",
              frame.name(pair.y), " has length ", pair.words(paths.between(pair.x, pair.y).length),
              ".");
  });
}

template <Machine M, IntegerWeight W>
void show_centres(StoryFrame& frame, const ShownPair<M, W>& pair, const Centres<M>& centres) {
  for (Index i = 0; i < pair.hops; ++i) {
    const Ends around = pair.centres_of(centres, i);
    for (const Vertex v : {around.first, around.last}) {
      frame.vertex(v).mark(StoryLook::special, "centre");
    }
  }
}

template <Machine M, IntegerWeight W>
void tell_centres(M& m, const UniquePaths<M, W>& paths, const Centres<M>& centres) {
  m.story(paths.network, [&](auto& frame) {
    const ShownPair<M, W> pair(paths);
    pair.show(frame);
    show_centres(frame, pair, centres);
    frame.explain("Below a name: its random priority.");
    for (Index v = 0; v < paths.n(); ++v) frame.vertex(v).write(centres.top(v, v));
    frame.say(
        "Walking in from either end, each vertex of a new highest priority is a centre. They cut "
        "the path into a few intervals.");
  });
}

template <Machine M, IntegerWeight W>
void tell_bottlenecks(M& m, const UniquePaths<M, W>& paths, const Centres<M>& centres,
                      const Array<M, ArcId>& bottlenecks) {
  m.story(paths.network, [&](auto& frame) {
    const ShownPair<M, W> pair(paths);
    pair.show(frame);
    show_centres(frame, pair, centres);
    const Index slots = slots_per_path(paths.n());
    const Index first = (pair.x * paths.n() + pair.y) * slots;
    for (const ArcId id : bottlenecks.slice(first, first + slots)) {
      if (id == no_arc) continue;
      const WholeArc<W> arc = paths.network.arcs[id];
      frame.arc(arc.tail, arc.head).mark(StoryLook::special, "an interval's worst arc to lose");
    }
    frame.say(
        "Only two kinds of detour are stored: from and to the centres, and round the worst "
        "arc of each interval.");
  });
}

// The finished oracle answers for the first, the middle and the last arc of the path.
template <Machine M, IntegerWeight W>
void tell_queries(M& m, const Graph<M, W>& graph, const UniquePaths<M, W>& paths,
                  const Tables<M, W>& tables) {
  for (const Index halves : {0, 1, 2}) {
    m.story(graph, [&](auto& frame) {
      const ShownPair<M, W> pair(paths);
      const Index position = halves * (pair.hops - 1) / 2;
      if (pair.hops == 0 || (halves > 0 && position == (halves - 1) * (pair.hops - 1) / 2)) return;
      const WholeArc<W> arc = pair.arc(position);
      const ArcId id = pair.id(position);
      const Ends around = pair.centres_of(tables.centres, position);
      const Detours<W> detours = tables.detours(paths, pair.x, pair.y, around, position);
      const Distance<W> answer = tables.query(paths, pair.x, pair.y, id);
      pair.show(frame);
      pair.show_detour(m, frame, id);
      frame.arc(arc.tail, arc.head).mark(StoryLook::alert, "fails");
      frame.explain("A query takes a centre of highest priority on each side of the failed arc.");
      for (const Vertex v : {around.first, around.last}) {
        frame.vertex(v).mark(StoryLook::special, "centre");
      }
      const Index slot =
          tables.locate(paths, pair.x, pair.y, paths.crossing(pair.x, pair.y, id)).slot;
      const Index interval = (pair.x * paths.n() + pair.y) * slots_per_path(paths.n()) + slot;
      frame.say("If the dashed arc fails, a query reads ", pair.words(detours.through_first),
                " (via ", frame.name(around.first), "), ", pair.words(detours.through_last),
                " (via ", frame.name(around.last), ") and ",
                pair.words(tables.without_bottleneck[interval]),
                " (round the worst arc), and answers the least: ", pair.words(answer), ".");
    });
  }
}

}  // namespace pram::detail::dso
