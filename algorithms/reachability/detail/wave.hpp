// A breadth-first search that can pause, and go on in a graph with more arcs.
#pragma once

#include <limits>

#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/reachability/detail/frontier.hpp>
#include <pram/algorithms/reachability/digraph.hpp>

namespace pram::detail::reach {

inline constexpr Index unlimited = std::numeric_limits<Index>::max();

struct Arrival {
  Vertex vertex = no_vertex;
  Vertex origin = no_vertex;

  void show(auto field) const {
    field(vertex);
    field(origin);
  }
};

template <Machine M>
class Wave {
 public:
  [[gnu::noinline]] Wave(M& m, Index n, const Array<M, Vertex>& sources)
      : m_(&m),
        origin_(m, "origin", n, no_vertex),
        first_offer_(m, "first offer", n, unlimited),
        queue_(m, "queue", n) {
    admit(tabulate(m, "offers", sources.size(), [&](Index i) {
      const Vertex source = sources[i];
      first_offer_[source].write_min(i);
      return Arrival{source, source};
    }));
  }

  // Runs at most that many rounds, and says whether the search is over.
  [[gnu::noinline]] bool advance(const Digraph<M>& graph, Index rounds) {
    for (; rounds > 0 && next_ < end_; --rounds, ++rounds_) {
      const Index level_end = end_;
      if (level_end - next_ <= few) expand_in_turn(graph, level_end);
      if (next_ < level_end) expand_at_once(graph, level_end);
    }
    return next_ == end_;
  }

  Index rounds() const { return rounds_; }
  Array<M, Vertex> take_origins() { return std::move(origin_); }

 private:
  // So few vertices, of so few arcs each, are done sooner one by one than by two scans.
  static constexpr Index few = 4;

  void expand_in_turn(const Digraph<M>& graph, Index level_end) {
    for (; next_ < level_end; ++next_) {
      const Arrival from = queue_[next_];
      const auto arcs = graph.out(from.vertex);
      if (arcs.size() > few) return;
      for (Index j = 0; j < arcs.size(); ++j) {
        const Vertex head = arcs[j].read().head;
        if (origin_[head] != no_vertex) continue;
        origin_[head] = from.origin;
        queue_[end_++] = {head, from.origin};
      }
    }
  }

  void expand_at_once(const Digraph<M>& graph, Index level_end) {
    const auto level = std::as_const(queue_).slice(std::exchange(next_, level_end), level_end);
    admit(offers_along_arcs(*m_, graph, level, [&](Arrival from, Arc<Unweighted> arc, Index i) {
      if (origin_[arc.head] != no_vertex) return Arrival{};
      first_offer_[arc.head].write_min(i);
      return Arrival{arc.head, from.origin};
    }));
  }

  // Each vertex takes its first offer, so that no schedule can change its origin.
  void admit(const Array<M, Arrival>& offers) {
    const Array<M, Arrival> taken = pack(*m_, offers, [&](Index i) {
      const Vertex v = offers[i].read().vertex;
      return v != no_vertex && first_offer_[v] == i;
    });
    m_->foreach(taken.size(), [&](Index i) {
      const Arrival arrival = taken[i];
      origin_[arrival.vertex] = arrival.origin;
      queue_[end_ + i] = arrival;
    });
    end_ += taken.size();
  }

  M* m_;
  Array<M, Vertex> origin_;
  Array<M, Index> first_offer_;
  Array<M, Arrival> queue_;  // the frontier is queue_[next_], ..., queue_[end_ - 1]
  Index next_ = 0;
  Index end_ = 0;
  Index rounds_ = 0;
};

}  // namespace pram::detail::reach
