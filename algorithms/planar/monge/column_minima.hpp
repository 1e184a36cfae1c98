// The min-plus product of some labels with a dense distance graph: the heart of Lemma 20.
// For b vertices on k holes, work O(k b log² b) and depth O(log² b).
#pragma once

#include <pram/algorithms/planar/monge/blocks.hpp>

namespace pram::detail {

// The matrix of label + entry. Its rows are the vertices that have a label to offer; leaving rows
// out of a Monge block keeps it Monge. Its ranges of rows are positions in `labels`.
template <Machine M, WeightDomain D>
struct OfferMatrix {
  using Offer = Hop<typename D::Path>;

  Lengths<D> lengths;
  Slice<M, const Offer> labels;  // by ascending vertex
  Slice<M, const Length<typename D::Path>> entries;
  BadCells<M> bad;
  bool transposed;

  // Hop::from is the row.
  PRAM_COMPILE_ONCE Offer best_in_column(M& m, Range rows, Index v) const {
    const Index stride = transposed ? 1 : bad.size;
    const Index start = transposed ? v * bad.size : v;
    return best_offer(m, lengths, rows.begin, rows.end, [&](Index row) -> Offer {
      const Offer label = labels[row];
      return {lengths.sum(label.length, entries[start + label.from * stride]), as_vertex(row)};
    });
  }

  bool is_monge(Range rows, Range columns) const {
    const Range spanned{labels[rows.begin]->from, labels[rows.end - 1]->from + 1};
    return (transposed ? bad.within(columns, spanned) : bad.within(spanned, columns)) == 0;
  }
};

// In each of these, best[i] becomes the minimum of the column columns.begin + i.
template <Machine M, WeightDomain D>
using Minima = Slice<M, Hop<typename D::Path>>;

template <Machine M, WeightDomain D>
void plain_minima(M& m, const OfferMatrix<M, D>& matrix, Range rows, Range columns,
                  Minima<M, D> best) {
  m.foreach(columns.size(),
            [&](Index i) { best[i] = matrix.best_in_column(m, rows, columns.begin + i); });
}

// In a Monge block, the first row with a column's minimum moves up as the column moves right. So
// the minima of every stride-th column confine those of the columns halfway between them.
template <Machine M, WeightDomain D>
void monge_minima(M& m, const OfferMatrix<M, D>& matrix, Range rows, Range columns,
                  Minima<M, D> best) {
  if (rows.size() <= 2 || columns.size() <= 2) return plain_minima(m, matrix, rows, columns, best);
  const Index count = columns.size();
  Index stride = Index{1} << ceil_log2(count + 1);
  for ([[maybe_unused]] const Index turn : m.doubling(stride)) {
    stride /= 2;
    m.foreach((count / stride + 1) / 2, [&](Index k) {
      const Index i = (2 * k + 1) * stride - 1;
      const Range between{i + stride < count ? best[i + stride]->from : rows.begin,
                          i >= stride ? best[i - stride]->from + 1 : rows.end};
      best[i] = matrix.best_in_column(m, between, columns.begin + i);
    });
  }
}

// Cuts the rectangle in four until the pieces are Monge blocks.
template <Machine M, WeightDomain D>
void column_minima(M& m, const OfferMatrix<M, D>& matrix, Range rows, Range columns,
                   Minima<M, D> best) {
  if (rows.size() <= few_rows || columns.size() == 1) {
    return plain_minima(m, matrix, rows, columns, best);
  }
  if (matrix.is_monge(rows, columns)) return monge_minima(m, matrix, rows, columns, best);
  // Such quarters would be searched entry by entry anyway.
  if (rows.size() <= 2 * few_rows) return plain_minima(m, matrix, rows, columns, best);
  Array<M, Hop<typename D::Path>> lower(m, "lower minima", columns.size());
  m.foreach(4, [&](Index quarter) {
    const Range half = columns.half(quarter % 2);
    const Minima<M, D> out = quarter < 2 ? best : lower.slice();
    column_minima(m, matrix, rows.half(quarter / 2), half,
                  out.slice(half.begin - columns.begin, half.end - columns.begin));
  });
  m.foreach(columns.size(), [&](Index i) {
    const Hop<typename D::Path> offer = lower[i];
    if (matrix.lengths.less(offer.length, best[i]->length)) best[i] = offer;
  });
}

}  // namespace pram::detail
