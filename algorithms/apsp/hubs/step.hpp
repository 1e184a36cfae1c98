// The Bellman-Ford step, which is all that the hub algorithms know of a graph.
#pragma once

#include <pram/algorithms/apsp/length.hpp>
#include <pram/algorithms/primitives/segments.hpp>

namespace pram {

// A disjoint union of graphs, which are solved side by side in the same rounds. Within a part,
// vertices are numbered from 0.
template <Machine M>
struct Parts {
  Array<M, Index> first;    // part p has the vertices first[p], ..., first[p + 1] - 1 of the union
  Array<M, Index> part_of;  // by vertex of the union

  Index count() const { return first.size() - 1; }
  Index vertex_count() const { return part_of.size(); }
  PRAM_INLINE Index size(Index part) const { return first[part + 1] - first[part]; }
};

// `first` is what offsets_of makes of the parts' sizes.
template <Machine M>
Parts<M> parts_at(M& m, Array<M, Index> first) {
  Array<M, Index> part_of(m, "part of vertex", first[first.size() - 1]);
  m.foreach(first.size() - 1, [&](Index part) {
    const Index begin = first[part];
    m.foreach(first[part + 1] - begin, [&](Index v) { part_of[begin + v] = part; });
  });
  return {std::move(first), std::move(part_of)};
}

enum class Direction { forward, backward };  // along the arcs, or against them

// One source's labels before and after a step, by vertex of its part.
template <Machine M, CellValue Path>
struct Relaxation {
  Index part;
  Direction direction;
  Slice<M, const Length<Path>> labels;
  // Who improved the label in the last step, or no_vertex. An initial label comes from its own
  // vertex. Only the vertices that have one can improve others.
  Slice<M, const Vertex> from;
  Slice<M, Length<Path>> next_labels;
  Slice<M, Vertex> next_from;
  Slice<M, bool> improved;  // one cell

  PRAM_INLINE void improve(Index v, const Hop<Path>& offer) const {
    next_labels[v] = offer.length;
    next_from[v] = offer.from;
    improved[0].write_common(true);
  }
};

// The synchronous step of Section 2. It runs inside a round, in a loop over all sources, and sets
// every cell of next_labels and next_from.
template <Machine M, CellValue Path>
class BellmanFordStep {
 public:
  virtual ~BellmanFordStep() = default;
  virtual void relax(M& m, const Relaxation<M, Path>& run) const = 0;
};

// Explicit arcs, by vertex of a union. Hop::from is the other end, numbered within the part.
template <Machine M, CellValue Path>
struct ArcLists {
  Segments<M, Hop<Path>> into;
  Segments<M, Hop<Path>> out_of;
};

// The usual step. Work O(n + m), depth O(log m).
template <Machine M, WeightDomain D>
class ArcStep final : public BellmanFordStep<M, typename D::Path> {
  using Path = typename D::Path;

 public:
  ArcStep(Lengths<D> lengths, const Parts<M>& parts, const ArcLists<M, Path>& arcs)
      : lengths_(lengths), parts_(&parts), arcs_(&arcs) {}

  void relax(M& m, const Relaxation<M, Path>& run) const override;

 private:
  Lengths<D> lengths_;
  const Parts<M>* parts_;
  const ArcLists<M, Path>* arcs_;
};

template <Machine M, WeightDomain D>
void ArcStep<M, D>::relax(M& m, const Relaxation<M, Path>& run) const {
  const auto& lists = run.direction == Direction::forward ? arcs_->into : arcs_->out_of;
  const Index first = parts_->first[run.part];
  m.foreach(run.labels.size(), [&](Index v) {
    const Index begin = lists.offsets[first + v];
    const Hop<Path> best = detail::best_offer(
        m, lengths_, begin, lists.offsets[first + v + 1], [&](Index i) -> Hop<Path> {
          const Hop<Path> arc = lists.values[i];
          if (run.from[arc.from] == no_vertex) return {};
          return {lengths_.sum(run.labels[arc.from], arc.length), arc.from};
        });
    const Length<Path> label = run.labels[v];
    if (lengths_.less(best.length, label)) return run.improve(v, best);
    run.next_labels[v] = label;
    run.next_from[v] = no_vertex;
  });
}

}  // namespace pram
