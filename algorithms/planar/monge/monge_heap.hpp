// The Monge heap of Fakcharoenphol and Rao, on one block of a dense distance graph. Rows become
// active as Dijkstra's algorithm settles them, and columns leave in the order of their least
// offers. Sequential; each operation takes O(log b).
#pragma once

#include <pram/algorithms/planar/monge/blocks.hpp>

namespace pram::detail {

// An offer to a vertex, ordered by label - price; by default there is none.
template <CellValue Path>
struct PricedOffer {
  Length<Path> label;
  Length<Path> price;
  Vertex vertex = no_vertex;
};

// Each price goes to the other side, so nothing is subtracted.
template <WeightDomain D>
PRAM_COMPILE_ONCE bool precedes(Lengths<D> lengths, const PricedOffer<typename D::Path>& a,
                                const PricedOffer<typename D::Path>& b) {
  if (a.vertex == no_vertex || b.vertex == no_vertex) return a.vertex != no_vertex;
  return lengths.less(lengths.sum(a.label, b.price), lengths.sum(b.label, a.price));
}

// Halving a matrix's columns again and again makes a tree. This numbers its nodes in order, so
// those below a range are next to each other.
inline Index column_node(Range columns) {
  return columns.size() == 1 ? 2 * columns.begin : 2 * columns.half(0).end - 1;
}

// What all searches share of one dense distance graph.
template <Machine M, WeightDomain D>
struct PricedMatrix {
  using Value = Length<typename D::Path>;

  Lengths<D> lengths;
  Slice<M, const Value> entries;
  Slice<M, const Value> prices;
  Slice<M, Vertex> cheapest;  // by row and column_node: where entry - price is least
  bool transposed;

  Index cell(Index row, Range columns) const {
    return 2 * row * prices.size() + column_node(columns);
  }
  PRAM_INLINE Value entry(Index row, Index v) const {
    return entries[transposed ? v * prices.size() + row : row * prices.size() + v];
  }

  // Fills a row of `cheapest`, in linear time.
  PricedOffer<typename D::Path> find_cheapest(Index row, Range columns) const {
    PricedOffer<typename D::Path> best;
    if (columns.size() == 1) {
      best = {entry(row, columns.begin), prices[columns.begin], as_vertex(columns.begin)};
    } else {
      best = find_cheapest(row, columns.half(0));
      const auto right = find_cheapest(row, columns.half(1));
      if (precedes(lengths, right, best)) best = right;
    }
    cheapest[cell(row, columns)] = best.vertex;
    return best;
  }
};

// A column is owned by the active row with the least offer to it, and on a tie by the earlier one.
// In a Monge block the owners fall from left to right, so each row owns an interval.
template <CellValue Path>
struct ColumnSpan {
  PricedOffer<Path> best;  // among the columns that have not left
  Vertex first_owner = no_vertex;
  Vertex last_owner = no_vertex;
  bool whole = false;  // one row took it all, and the nodes below have not been told
};

// A view of one search's tree over the block's columns.
template <Machine M, WeightDomain D>
struct MongeHeap {
  using Path = typename D::Path;
  using Span = ColumnSpan<Path>;

  PricedMatrix<M, D> matrix;
  Slice<M, const Length<Path>> labels;  // of the rows
  Slice<M, Span> spans;
  Range block;

  Index at(Range columns) const { return column_node(columns) - 2 * block.begin; }
  void clear() const { spans[at(block)] = Span{}; }
  PricedOffer<Path> least() const { return spans[at(block)]->best; }

  // Gives the row the columns to which it offers less than their owners. Prices are feasible, so
  // none of these has left. Only the nodes at the two ends of its interval are opened.
  void activate(Vertex row, Range columns) const {
    const Span span = spans[at(columns)];
    const bool first = beats(row, span.first_owner, columns.begin);
    const bool last = columns.size() == 1 ? first : beats(row, span.last_owner, columns.end - 1);
    if (first && last) return give(row, columns);
    if ((!first && span.first_owner < row) || (!last && span.last_owner > row)) return;
    open(span, columns);
    activate(row, columns.half(0));
    activate(row, columns.half(1));
    close(columns);
  }

  void remove(Index column, Range columns) const {
    const Span span = spans[at(columns)];
    if (columns.size() == 1) {
      spans[at(columns)] = Span{{}, span.first_owner, span.last_owner};
      return;
    }
    open(span, columns);
    remove(column, columns.half(column < columns.half(0).end ? 0 : 1));
    close(columns);
  }

  PRAM_COMPILE_ONCE Length<Path> offer(Vertex row, Index column) const {
    return matrix.lengths.sum(labels[row], matrix.entry(row, column));
  }
  bool beats(Vertex row, Vertex owner, Index column) const {
    return owner == no_vertex || matrix.lengths.less(offer(row, column), offer(owner, column));
  }
  PRAM_COMPILE_ONCE void give(Vertex row, Range columns) const {
    const Vertex v = matrix.cheapest[matrix.cell(row, columns)];
    spans[at(columns)] = Span{{offer(row, v), matrix.prices[v], v}, row, row, true};
  }
  void open(const Span& span, Range columns) const {
    if (!span.whole) return;
    give(span.first_owner, columns.half(0));
    give(span.first_owner, columns.half(1));
  }
  PRAM_COMPILE_ONCE void close(Range columns) const {
    const Span left = spans[at(columns.half(0))];
    const Span right = spans[at(columns.half(1))];
    spans[at(columns)] =
        Span{precedes(matrix.lengths, right.best, left.best) ? right.best : left.best,
             left.first_owner, right.last_owner};
  }
};

}  // namespace pram::detail
