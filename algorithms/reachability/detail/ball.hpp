// A search from one vertex whose cost does not depend on what it leaves unvisited, so that many can
// run side by side. After r rounds it has the shortest paths of at most r arcs: it is breadth-first
// search without weights, and Bellman-Ford on the vertices that changed with them.
#pragma once

#include <limits>

#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/reachability/detail/frontier.hpp>
#include <pram/algorithms/reachability/digraph.hpp>

namespace pram::detail::reach {

// Vertices with the same key are in the same part. The key of a part is odd.
using PartKey = std::uint64_t;
inline constexpr PartKey retired = 0;
inline constexpr PartKey whole_graph = 1;

inline constexpr Vertex vacant = std::numeric_limits<Vertex>::max();

// Whether path + arc ≤ limit. A length with a weight has an overload that cannot overflow.
constexpr bool stays_within(Unweighted /*path*/, Unweighted /*arc*/, Unweighted /*limit*/) {
  return true;
}

template <CellValue L>
struct Visit {
  Index ticket = -1;  // unique in a search, and greater in later rounds
  Vertex vertex = vacant;
  L length{};

  friend bool operator<(const Visit& a, const Visit& b) {
    // Always made, so that the count of comparisons does not depend on the order of writers.
    const auto by_length = a.length <=> b.length;
    if (a.vertex != b.vertex) return a.vertex < b.vertex;
    return std::is_neq(by_length) ? std::is_lt(by_length) : a.ticket < b.ticket;
  }
  void show(auto field) const {
    if (vertex == vacant) return;
    field(vertex);
    field(length);
  }
};

template <Machine M, CellValue L>
class Ball {
 public:
  // It stays in its centre's part, and takes no path longer than `limit`.
  PRAM_COMPILE_ONCE Ball(M& m, Vertex centre, const Array<M, PartKey>& parts, L limit)
      : m_(&m),
        parts_(parts.slice()),
        part_(parts[centre]),
        limit_(limit),
        salt_(static_cast<std::uint64_t>(m.random(Index{1} << 62))),
        table_(m, "visits", 4, {}),
        frontier_(m, "frontier", 1) {
    const Visit<L> first{0, centre, L{}};
    table_[slot_of(centre)] = first;
    frontier_[0] = first;
  }

  // Runs at most that many rounds, and says whether the search is over.
  PRAM_COMPILE_ONCE bool grow(const Graph<M, L>& graph, Index rounds) {
    for (; rounds > 0 && !frontier_.empty(); --rounds, ++rounds_) {
      const Array<M, Visit<L>> offers = offers_along_arcs(
          *m_, graph, std::as_const(frontier_).slice(),
          [&](const Visit<L>& from, const Arc<L>& arc, Index i) -> Visit<L> {
            if (parts_[arc.head] != part_ || !stays_within(from.length, arc.weight, limit_)) {
              return {};
            }
            return {tickets_ + i, arc.head, from.length + arc.weight};
          });
      tickets_ += offers.size();
      make_room(offers.size());
      const Array<M, Index> marks = enter(offers);
      frontier_ = pack(*m_, offers, [&](Index i) { return marks[i] == 1; });
      held_at_most_ += frontier_.size();
    }
    return frontier_.empty();
  }

  // After arcs were added, every visited vertex has new offers to make.
  void reopen() { frontier_ = visits(); }

  PRAM_COMPILE_ONCE Array<M, Visit<L>> visits() const {
    return filter(*m_, table_, [&](const Visit<L>& visit) { return visit.vertex != vacant; });
  }

  // Its vertex is vacant if the search has not come there.
  Visit<L> visit_to(Vertex v) const { return table_[slot_of(v)]; }
  Index rounds() const { return rounds_; }

 private:
  // Linear probing in a table that is at most half full: the slot of v, or the first vacant one.
  Index slot_of(Vertex v) const {
    std::uint64_t hash = (salt_ + static_cast<std::uint64_t>(v)) * 0x9e3779b97f4a7c15U;
    hash = (hash ^ (hash >> 32U)) * 0xbf58476d1ce4e5b9U;
    const Index mask = table_.size() - 1;
    for (auto slot = static_cast<Index>(hash >> 30U) & mask;; slot = (slot + 1) & mask) {
      const Vertex there = table_[slot]->vertex;
      if (there == v || there == vacant) return slot;
    }
  }

  void make_room(Index offers) {
    const Index needed = 2 * lesser(held_at_most_ + offers, parts_.size());
    if (needed <= table_.size()) return;
    Array<M, Visit<L>> larger(*m_, "visits", Index{1} << ceil_log2(needed), {});
    enter(std::exchange(table_, std::move(larger)));
  }

  // Keeps each vertex's least visit, and marks the offers that are now in the table. Of vertices
  // that want the same vacant slot the lowest gets it, and the others try again.
  PRAM_COMPILE_ONCE Array<M, Index> enter(const Array<M, Visit<L>>& offers) {
    Array<M, Index> marks(*m_, "marks", offers.size());  // first the slot that was tried
    Array<M, bool> crowded(*m_, "crowded", 1);
    do {
      crowded[0] = false;
      m_->step(offers.size(), [&](Index i) {
        const Visit<L> offer = offers[i];
        if (offer.vertex == vacant) return;
        const Index slot = slot_of(offer.vertex);
        table_[slot].write_min(offer);
        marks[i] = slot;
      });
      m_->foreach(offers.size(), [&](Index i) {
        const Visit<L> offer = offers[i];
        const Visit<L> there = offer.vertex == vacant ? offer : table_[marks[i]].read();
        if (there.vertex != offer.vertex) crowded[0].write_common(true);
        marks[i] = offer.vertex != vacant && there.ticket == offer.ticket ? 1 : 0;
      });
    } while (crowded[0]);
    return marks;
  }

  M* m_;
  Slice<M, const PartKey> parts_;
  PartKey part_;
  L limit_;
  std::uint64_t salt_;
  Array<M, Visit<L>> table_;
  Array<M, Visit<L>> frontier_;
  Index held_at_most_ = 1;
  Index tickets_ = 1;
  Index rounds_ = 0;
};

}  // namespace pram::detail::reach
