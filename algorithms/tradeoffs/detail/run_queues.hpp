// The visited sets and queues of many Dijkstra runs that advance in lock step (section 4.1 of
// Karczmarz, Nadara and Sokołowski). The paper keeps them in balanced trees. Here each is a few
// sorted pieces that merge like the digits of a binary counter (Bentley and Saxe, "Decomposable
// Searching Problems I"), and a dead entry is dropped when it comes to the front of its piece.
// Over t visits with d arcs each, a run takes work O(t d log³(t d)), and polylogarithmic depth a
// visit.
#pragma once

#include <optional>

#include <pram/algorithms/primitives/reduce.hpp>
#include <pram/algorithms/primitives/segments.hpp>
#include <pram/algorithms/primitives/sort.hpp>
#include <pram/algorithms/sssp/detail/label.hpp>

namespace pram::detail {

// After `visits` visits, the last piece covers this many of them.
constexpr Index last_piece(Index visits) {
  return visits & -visits;
}

template <Machine M>
class VisitedSets {
 public:
  VisitedSets(M& m, Index runs, Index most_visits)
      : m_(m), width_(most_visits), vertices_(m, "visited", runs * most_visits) {}

  // Adds the run's visit number `visits`, counting from 1.
  void add(Index run, Index visits, Vertex v) {
    const Index end = run * width_ + visits;
    vertices_[end - 1] = v;
    if (last_piece(visits) > 1) sort(m_, vertices_.slice(end - last_piece(visits), end), ascending);
  }

  bool contains(Index run, Index visits, Vertex v) const {
    for ([[maybe_unused]] const Index piece : m_.log_turns(visits)) {
      if (visits == 0) break;
      const Index end = run * width_ + visits;
      const Index at = partition_point(end - last_piece(visits), end - 1,
                                       [&](Index i) { return vertices_[i] < v; });
      if (vertices_[at] == v) return true;
      visits -= last_piece(visits);
    }
    return false;
  }

 private:
  M& m_;
  Index width_;
  Array<M, Index> vertices_;
};

template <Machine M, WeightDomain D>
class RunQueues {
 public:
  struct Entry {
    LabelOf<D> label;
    Vertex tail;

    void show(auto field) const { field(label); }
  };

  RunQueues(M& m, const D& domain, Index runs, Index most_visits, Index most_arcs)
      : m_(m),
        nearer_{&domain},
        width_(most_visits),
        most_arcs_(most_arcs),
        pieces_(m, "queue pieces", runs * most_visits),
        entries_(m, "queues", runs * most_visits * most_arcs) {}

  // Adds the entries of the run's visit number `visits`, which are sorted.
  template <Sequence S>
  void add(Index run, Index visits, const S& entries) {
    const Index own = run * width_ + visits - 1;
    fill(own, own, entries);
    if (last_piece(visits) == 1) return;
    // The pieces that merge end 0, 1, 2, 4, ... visits before this one.
    Array<M, Entry> merged = flatten(m_, 1 + ceil_log2(last_piece(visits)), [&](Index i) {
                               const Piece piece = pieces_[own - (Index{1} << i) / 2];
                               return std::as_const(entries_).slice(piece.begin, piece.end);
                             }).values;
    sort(m_, merged.slice(),
         [&](const Entry& a, const Entry& b) { return nearer_(a.label, b.label); });
    fill(own, own + 1 - last_piece(visits), merged);
  }

  // The nearest entry that is alive. One that is dead must stay so.
  template <std::predicate<Entry> Alive>
  std::optional<LabelOf<D>> nearest(Index run, Index visits, const Alive& alive) {
    std::optional<LabelOf<D>> best;
    for ([[maybe_unused]] const Index turn : m_.log_turns(visits)) {
      if (visits == 0) break;
      const Index at = run * width_ + visits - 1;
      visits -= last_piece(visits);
      Piece piece = pieces_[at];
      piece.begin = first_alive(piece, alive);
      pieces_[at] = piece;
      if (piece.begin == piece.end) continue;
      const LabelOf<D> front = entries_[piece.begin]->label;
      if (!best || nearer_(front, *best)) best = front;
    }
    return best;
  }

 private:
  // Stored with the last visit that it covers.
  struct Piece {
    Index begin;
    Index end;
  };

  template <Sequence S>
  void fill(Index last_visit, Index first_visit, const S& entries) {
    const Index begin = first_visit * most_arcs_;
    pieces_[last_visit] = {begin, begin + entries.size()};
    for_each(m_, entries, [&](const Entry& entry, Index j) { entries_[begin + j] = entry; });
  }

  // Looks at 1, 2, 4, ... entries at once, so the work is that of the entries dropped.
  template <class Alive>
  Index first_alive(Piece piece, const Alive& alive) const {
    for (const Index batch : m_.doubling(piece.end - piece.begin + 1)) {
      const auto positions = delayed(lesser(batch, piece.end - piece.begin), [&](Index j) {
        return alive(entries_[piece.begin + j].read()) ? piece.begin + j : piece.end;
      });
      const Index first = least(m_, positions, piece.end);
      if (first < piece.end) return first;
      piece.begin += batch;
    }
    return piece.end;
  }

  M& m_;
  Nearer<D> nearer_;
  Index width_;
  Index most_arcs_;
  Array<M, Piece> pieces_;
  Array<M, Entry> entries_;
};

}  // namespace pram::detail
