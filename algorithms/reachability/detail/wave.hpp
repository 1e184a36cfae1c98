// What a breadth-first search keeps between its rounds.
#pragma once

#include <limits>

#include <pram/algorithms/primitives/sequence.hpp>
#include <pram/algorithms/reachability/digraph.hpp>

namespace pram::detail::reach {

inline constexpr Index unlimited = std::numeric_limits<Index>::max();

struct Arrival {
  Vertex vertex = no_vertex;
  Vertex origin = no_vertex;

  void show(auto field) const {
    field.vertex("vertex", vertex);
    field.vertex("origin", origin);
  }
};

template <Machine M>
struct Wave {
  Array<M, Vertex> origin;  // no_vertex until the search comes
  Array<M, Index> first_offer;
  Array<M, Arrival> queue;  // the frontier is queue[next], ..., queue[end - 1]
  Index next = 0;
  Index end = 0;

  Wave(M& m, Index n)
      : origin(m, "origin", n, no_vertex),
        first_offer(m, "first offer", n, unlimited),
        queue(m, "queue", n) {}

  bool over() const { return next == end; }

  // Notes that this is offer number i of the round.
  Arrival offer(Arrival arrival, Index i) {
    first_offer[arrival.vertex].write_min(i);
    return arrival;
  }

  void append(M& m, const Array<M, Arrival>& arrivals) {
    for_each(m, arrivals, [&](Arrival arrival, Index i) {
      origin[arrival.vertex] = arrival.origin;
      queue[end + i] = arrival;
    });
    end += arrivals.size();
  }

  // Takes the frontier off the queue, and returns what is left to do of it: a few vertices, of a
  // few arcs each, are done here, sooner one by one than by two scans.
  Slice<M, const Arrival> take_frontier(const Digraph<M>& graph) {
    constexpr Index few = 4;
    const Index level_end = end;
    for (const bool thin = end - next <= few; thin && next < level_end; ++next) {
      const Arrival from = queue[next];
      const auto arcs = graph.out(from.vertex);
      if (arcs.size() > few) break;
      for (const Arc<Unweighted> arc : arcs) {
        if (origin[arc.head] != no_vertex) continue;
        origin[arc.head] = from.origin;
        queue[end++] = {arc.head, from.origin};
      }
    }
    return queue.slice(std::exchange(next, level_end), level_end);
  }
};

}  // namespace pram::detail::reach
