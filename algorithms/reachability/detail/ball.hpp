// A search from one vertex whose cost does not depend on what it leaves unvisited, so that many can
// run side by side. It is breadth-first search without weights, and Bellman-Ford on the vertices
// that changed with them. After r rounds without a cap it has the shortest paths of at most r arcs.
#pragma once

#include <limits>

#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/primitives/search.hpp>
#include <pram/algorithms/primitives/sort.hpp>
#include <pram/algorithms/reachability/detail/frontier.hpp>
#include <pram/algorithms/reachability/detail/wave.hpp>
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

// limit · numerator / denominator, likewise.
constexpr Unweighted scaled(Unweighted /*limit*/, Index /*numerator*/, Index /*denominator*/) {
  return {};
}

// Bellman-Ford lets wrong lengths run ahead, and pays for a vertex's arcs again at each correction.
// Under a cap, a round expands only the nearest vertices that changed, and the others wait.
struct Cap {
  Index offers = 0;       // it takes vertices while their arcs are no more than this,
  Index one_in = 1;       // but at least this share of them, which pays for sorting them all
  Index free_offers = 0;  // the cap sets in after so many
};
inline constexpr Cap no_cap{.free_offers = unlimited};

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
  PRAM_COMPILE_ONCE bool grow(const Graph<M, L>& graph, Index rounds, Cap cap) {
    for (const Index before = tickets_; rounds > 0 && !frontier_.empty(); --rounds, ++rounds_) {
      const bool capped = tickets_ - before >= cap.free_offers;
      const Index offers = expand(graph, capped ? nearest_first(graph, cap) : frontier_.size());
      if (capped) most_capped_offers_ = greater(most_capped_offers_, offers);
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
  Index offers() const { return tickets_ - 1; }
  Index most_capped_offers() const { return most_capped_offers_; }  // in one round

 private:
  // Returns how many of the frontier the cap admits, and puts those first.
  Index nearest_first(const Graph<M, L>& graph, Cap cap) {
    const Index waiting = frontier_.size();
    if constexpr (std::same_as<L, Unweighted>) {
      return waiting;
    } else {
      constexpr Index few = 4;
      const auto admitted = [&]() -> Index {
        if (cap.offers == 0) return 0;
        const Array<M, Index> begins = offsets_of(*m_, mapped(frontier_, [&](const Visit<L>& at) {
          return graph.out(at.vertex).size();
        }));
        return partition_point(0, waiting, [&](Index i) { return begins[i + 1] <= cap.offers; });
      };
      if (waiting <= few || admitted() == waiting) return waiting;
      sort(*m_, frontier_.slice(),
           [](const Visit<L>& a, const Visit<L>& b) { return a.length < b.length; });
      return greater(admitted(), greater(few, ceil_div(waiting, cap.one_in)));
    }
  }

  // One round, for the first `due` of the frontier. Returns the number of its offers.
  Index expand(const Graph<M, L>& graph, Index due) {
    const Array<M, Visit<L>> offers = offers_along_arcs(
        *m_, graph, std::as_const(frontier_).slice(0, due),
        [&](const Visit<L>& from, const Arc<L>& arc, Index i) -> Visit<L> {
          if (parts_[arc.head] != part_ || !stays_within(from.length, arc.weight, limit_)) {
            return {};
          }
          return {tickets_ + i, arc.head, from.length + arc.weight};
        });
    tickets_ += offers.size();
    make_room(offers.size());
    const Array<M, Index> marks = enter(offers);

    const Index left = frontier_.size() - due;
    const auto candidates = delayed(left + offers.size(), [&](Index i) {
      return i < left ? frontier_[due + i].read() : offers[i - left].read();
    });
    frontier_ = pack(*m_, candidates, [&](Index i) {
      if (i >= left) return marks[i - left] == 1;
      const Visit<L> waiting = frontier_[due + i];
      return visit_to(waiting.vertex).ticket == waiting.ticket;
    });
    held_at_most_ += frontier_.size();
    return offers.size();
  }

  // Linear probing in a table that is at most half full: the slot of v, or the first vacant one. A
  // table with a slot for every vertex needs no hashing.
  Index slot_of(Vertex v) const {
    if (table_.size() >= parts_.size()) return v;
    std::uint64_t hash = (salt_ + static_cast<std::uint64_t>(v)) * 0x9e3779b97f4a7c15U;
    hash = (hash ^ (hash >> 32U)) * 0xbf58476d1ce4e5b9U;
    const Index mask = table_.size() - 1;
    for (auto slot = static_cast<Index>(hash >> 30U) & mask;; slot = (slot + 1) & mask) {
      const Vertex there = table_[slot]->vertex;
      if (there == v || there == vacant) return slot;
    }
  }

  void make_room(Index offers) {
    const Index slots = lesser(Index{1} << ceil_log2(2 * (held_at_most_ + offers)), parts_.size());
    if (slots <= table_.size()) return;
    Array<M, Visit<L>> larger(*m_, "visits", slots, {});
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
  Index most_capped_offers_ = 0;
};

}  // namespace pram::detail::reach
