// Where a dense distance graph is Monge.
//
// Let its vertices be in the order of a walk around each hole. For u, u + 1, v, v + 1 in this order
// on one hole, the paths u → v and u + 1 → v + 1 cross, so
//     A[u][v] + A[u + 1][v + 1] ≥ A[u][v + 1] + A[u + 1][v].
// The paper's two staircases are the cells (u, v) where that holds for one hole. Between two holes
// it fails along a curve that depends on the weights. So the *bad* cells, where it fails, are found
// by comparing, and any rectangle without one is a Monge block. That is right for every matrix, and
// planarity only makes it fast: b vertices on k holes have O(k b) bad cells.
#pragma once

#include <pram/algorithms/apsp/length.hpp>
#include <pram/algorithms/primitives/scan.hpp>

namespace pram::detail {

// The vertices begin, ..., end - 1 of a matrix.
struct Range {
  Index begin;
  Index end;

  Index size() const { return end - begin; }
  Range half(Index which) const {
    const Index middle = (begin + end) / 2;
    return which == 0 ? Range{begin, middle} : Range{middle, end};
  }
};

// A block with this few rows is searched entry by entry, Monge or not.
inline constexpr Index few_rows = 4;

template <Machine M>
struct BadCells {
  Slice<M, const Index>
      before;  // at u · size + v, how many have a row below u and a column below v
  Index size;

  // Costs 4.
  PRAM_INLINE Index within(Range rows, Range columns) const {
    const Index top = rows.begin * size;
    const Index bottom = (rows.end - 1) * size;
    return before[bottom + columns.end - 1] - before[bottom + columns.begin] -
           before[top + columns.end - 1] + before[top + columns.begin];
  }
};

// Sets marks[(u + 1) · size + v + 1] to 1 for each bad cell, and the rest to 0. Inside a round.
template <Machine M, WeightDomain D>
void mark_bad_cells(M& m, Lengths<D> lengths, Slice<M, const Length<typename D::Path>> matrix,
                    Index size, Slice<M, Index> marks) {
  m.foreach(size * size, [&](Index i) {
    bool bad = false;
    if (i >= size && i % size != 0) {
      const auto crossing = lengths.sum(matrix[i - size - 1], matrix[i]);
      const auto apart = lengths.sum(matrix[i - size], matrix[i - 1]);
      bad = !crossing.finite() || lengths.less(crossing, apart);
    }
    marks[i] = bad ? 1 : 0;
  });
}

// The rows and columns of all blocks, when a rectangle that is none is cut in four.
template <Machine M>
Index block_sides(M& m, const BadCells<M>& bad, Range rows, Range columns) {
  if (rows.size() <= few_rows || bad.within(rows, columns) == 0) {
    return rows.size() + columns.size();
  }
  const auto in_half = [&](Index which) {
    const auto [left, right] =
        m.fork([&] { return block_sides(m, bad, rows.half(which), columns.half(0)); },
               [&] { return block_sides(m, bad, rows.half(which), columns.half(1)); });
    return left + right;
  };
  const auto [top, bottom] = m.fork([&] { return in_half(0); }, [&] { return in_half(1); });
  return top + bottom;
}

// Turns the marks into BadCells::before, by prefix sums along the rows and then the columns.
// Work O(size²), depth O(log size).
template <Machine M>
void count_bad_cells(M& m, Slice<M, Index> marks, Index size) {
  m.foreach(size, [&](Index u) { add_up(m, marks.slice(u * size, (u + 1) * size)); });
  m.foreach(size, [&](Index v) {
    Array<M, Index> column(m, "column", size);
    scan(m, delayed(size, [&](Index u) -> Index { return marks[u * size + v]; }), 0, plus,
         column.slice());
    m.foreach(size, [&](Index u) { marks[u * size + v] = column[u]; });
  });
  const Range all{0, size};
  m.observe("bad cells per vertex", ceil_div(marks[size * size - 1], size));
  m.observe("block sides per vertex", ceil_div(block_sides<M>(m, {marks, size}, all, all), size));
}

}  // namespace pram::detail
