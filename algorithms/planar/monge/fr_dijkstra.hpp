// Lemma 19, FR-Dijkstra: Dijkstra's algorithm on dense distance graphs, with a Monge heap for each
// block. Sequential. Each row and column of a block costs O(log b), so b vertices on k holes cost
// O(k b log² b), after O(b²) that all searches share.
#pragma once

#include <pram/algorithms/planar/dense_union.hpp>
#include <pram/algorithms/planar/monge/monge_heap.hpp>

namespace pram::detail {

// A rectangle of a clique's matrix: a Monge block, or else cut in four.
struct Rectangle {
  Index clique;
  Range rows;
  Range columns;
  Index quarters = 0;  // the first of them; 0 for a block
  Index spans = 0;     // where a block's heap begins
};

// One part of a union, ready to be searched in one direction.
template <Machine M, WeightDomain D>
class PricedPart {
  using Path = typename D::Path;

 public:
  // `prices` are feasible in that direction, and `bad` is from find_monge_blocks.
  PricedPart(M& m, Lengths<D> lengths, const DenseUnion<M, Path>& graphs,
             const Array<M, Index>& bad, Index part, Slice<M, const Length<Path>> prices,
             Direction direction)
      : lengths_(lengths),
        graphs_(&graphs),
        cliques_(graphs.cliques[part]),
        prices_(prices),
        first_vertex_(graphs.parts.first[part]),
        backward_(direction == Direction::backward),
        clique_of_(m, "clique of vertex", prices.size(), no_clique) {
    cut_into_blocks(m, bad);
    for (Index i = 0; i < cliques_.size(); ++i) {
      const Clique clique = cliques_[i];
      const PricedMatrix<M, D> priced = matrix(clique);
      m.foreach(clique.size, [&](Index u) {
        clique_of_[clique.first + u] = i;
        priced.find_cheapest(u, {0, clique.size});
      });
    }
  }

  // `labels` is infinite at first, and a vertex gets its distance when it is settled.
  void fr_dijkstra(M& m, Index source, Slice<M, Length<Path>> labels) {
    const Index n = labels.size();
    Search search{labels, Array<M, ColumnSpan<Path>>(m, "Monge heaps", span_count_),
                  Array<M, Entrant>(m, "queue", 2 * (n + rectangle_count_), Entrant{})};
    m.foreach(rectangle_count_, [&](Index i) {
      const Rectangle block = rectangles_[i];
      if (block.quarters == 0) heap(search, block, cliques_[block.clique]).clear();
    });
    enter(search, source, {lengths_.zero(), prices_[source], as_vertex(source)});
    for (Index settled = 0; settled < n;) {
      const auto [offer, slot] = search.queue[1].read();
      if (offer.vertex == no_vertex) break;
      const Index v = offer.vertex + take(search, slot, offer.vertex);
      if (labels[v]->finite()) continue;
      labels[v] = offer.label;
      ++settled;
      relax_arcs(search, v, offer.label);
      // By the triangle inequality, a label that came through the clique has nothing to offer it.
      if (const Index clique = clique_of_[v]; clique != no_clique && slot < n) {
        activate(search, clique, v - cliques_[clique]->first);
      }
    }
    m.observe("searched vertices", n);
    m.observe("heap operations", search.operations);
    m.observe("heap operations per vertex", ceil_div(search.operations, n));
  }

 private:
  static constexpr Index no_clique = -1;

  // The queue is a tournament. It has a slot for each vertex, with its best offer by an arc, and
  // then one for each rectangle, with the least offer of its heap.
  struct Entrant {
    PricedOffer<Path> offer;
    Index slot = 0;
  };

  struct Search {
    Slice<M, Length<Path>> labels;
    Array<M, ColumnSpan<Path>> spans;
    Array<M, Entrant> queue;
    Index operations = 0;
  };

  void cut_into_blocks(M& m, const Array<M, Index>& bad) {
    const auto bad_cells = [&](const Clique& clique) {
      return BadCells<M>{bad.slice(clique.entry, clique.entry + clique.size * clique.size),
                         clique.size};
    };
    Index room = 0;  // on each level of halving, a rectangle that is cut has a bad cell of its own
    Index entries = 0;
    for (Index i = 0; i < cliques_.size(); ++i) {
      const Clique clique = cliques_[i];
      const Range all{0, clique.size};
      room += 1 + 4 * bad_cells(clique).within(all, all) * ceil_log2(clique.size);
      if (i == 0) first_entry_ = clique.entry;
      entries = clique.entry + clique.size * clique.size - first_entry_;
    }
    cheapest_ = Array<M, Vertex>(m, "cheapest columns", 2 * entries);
    rectangles_ = Array<M, Rectangle>(m, "rectangles", room);
    for (; rectangle_count_ < cliques_.size(); ++rectangle_count_) {
      const Range all{0, cliques_[rectangle_count_]->size};
      rectangles_[rectangle_count_] = Rectangle{rectangle_count_, all, all};
    }
    for (Index i = 0; i < rectangle_count_; ++i) {
      Rectangle own = rectangles_[i];
      const BadCells<M> cells = bad_cells(cliques_[own.clique]);
      if ((backward_ ? cells.within(own.columns, own.rows) : cells.within(own.rows, own.columns)) ==
          0) {
        own.spans = span_count_;
        span_count_ += 2 * own.columns.size() - 1;
      } else {
        own.quarters = rectangle_count_;
        for (Index j = 0; j < 4; ++j) {
          rectangles_[rectangle_count_++] =
              Rectangle{own.clique, own.rows.half(j / 2), own.columns.half(j % 2)};
        }
      }
      rectangles_[i] = own;
    }
  }

  PRAM_COMPILE_ONCE PricedMatrix<M, D> matrix(const Clique& clique) {
    const Index cells = clique.size * clique.size;
    const Index own = clique.entry - first_entry_;
    return {lengths_, graphs_->entries.slice(clique.entry, clique.entry + cells),
            prices_.slice(clique.first, clique.first + clique.size),
            cheapest_.slice(2 * own, 2 * (own + cells)), backward_};
  }

  PRAM_COMPILE_ONCE MongeHeap<M, D> heap(Search& search, const Rectangle& block,
                                         const Clique& clique) {
    return {matrix(clique), search.labels.slice(clique.first, clique.first + clique.size),
            search.spans.slice(block.spans, block.spans + 2 * block.columns.size() - 1),
            block.columns};
  }

  // A block's offer names a column of its clique.
  PRAM_COMPILE_ONCE void enter(Search& search, Index slot, const PricedOffer<Path>& offer) const {
    Entrant winner{offer, slot};
    Index place = search.queue.size() / 2 + slot;
    for (; place > 1; place /= 2) {
      search.queue[place] = winner;
      const Entrant rival = search.queue[place ^ 1];
      if (precedes(lengths_, rival.offer, winner.offer)) winner = rival;
    }
    search.queue[1] = winner;
  }

  // Takes the slot's offer out. Returns the vertex from which the slot counts its vertices.
  Index take(Search& search, Index slot, Index column) {
    if (slot < prices_.size()) {
      enter(search, slot, {});
      return 0;
    }
    const Rectangle block = rectangles_[slot - prices_.size()];
    const Clique clique = cliques_[block.clique];
    const MongeHeap<M, D> own = heap(search, block, clique);
    own.remove(column, block.columns);
    enter(search, slot, own.least());
    ++search.operations;
    return clique.first;
  }

  void activate(Search& search, Index rectangle, Index row) {
    const Rectangle block = rectangles_[rectangle];
    if (block.quarters != 0) {
      const Index left = block.quarters + (row < block.rows.half(0).end ? 0 : 2);
      activate(search, left, row);
      return activate(search, left + 1, row);
    }
    const MongeHeap<M, D> own = heap(search, block, cliques_[block.clique]);
    const PricedOffer<Path> before = own.least();
    own.activate(as_vertex(row), block.columns);
    const PricedOffer<Path> after = own.least();
    if (after.vertex != before.vertex || lengths_.less(after.label, before.label)) {
      enter(search, prices_.size() + rectangle, after);
    }
    ++search.operations;
  }

  void relax_arcs(Search& search, Index u, const Length<Path>& label) const {
    const auto& arcs = backward_ ? graphs_->arcs.into : graphs_->arcs.out_of;
    for (const auto [length, v] : arcs[first_vertex_ + u]) {
      if (search.labels[v]->finite()) continue;
      const Length<Path> offer = lengths_.sum(label, length);
      if (lengths_.less(offer, search.queue[search.queue.size() / 2 + v]->offer.label)) {
        enter(search, v, {offer, prices_[v], v});
      }
    }
  }

  Lengths<D> lengths_;
  const DenseUnion<M, Path>* graphs_;
  Slice<M, const Clique> cliques_;  // their entries ascend
  Slice<M, const Length<Path>> prices_;
  Index first_vertex_;
  bool backward_;
  Array<M, Index> clique_of_;
  Array<M, Rectangle> rectangles_;  // the whole matrices come first
  Array<M, Vertex> cheapest_;
  Index first_entry_ = 0;
  Index rectangle_count_ = 0;
  Index span_count_ = 0;
};

}  // namespace pram::detail
