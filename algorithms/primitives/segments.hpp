// A sequence of sequences, stored flat. For k segments of n values in all, each function here has
// work O(n + k) and depth O(log(n + k)). flatten is EREW, and the others are CREW.
#pragma once

#include <pram/algorithms/primitives/scan.hpp>

namespace pram {
namespace detail {
struct List {};  // what a trace calls a segment
}  // namespace detail

template <Machine M, CellValue T>
struct Segments {
  Array<M, Index> offsets;  // segment i is values[offsets[i]], ..., values[offsets[i + 1] - 1]
  Array<M, T> values;

  Index count() const { return offsets.size() - 1; }

  // Costs 2.
  PRAM_INLINE Slice<M, const T> operator[](detail::At at) const {
    const Index begin = offsets[at];
    return values.slice(begin, offsets[{at.index + 1, at.site}], at.site);
  }
};

// Lays piece(0), ..., piece(count - 1) end to end. Each piece is a Sequence, asked for twice.
template <Machine M, LoopBody Piece>
auto flatten(M& m, Index count, const Piece& piece, Site site = Site::here()) {
  const detail::KernelCall<M, detail::List> call(m, "flatten", count, site);
  using T = ValueOf<std::invoke_result_t<const Piece&, Index>>;
  Segments<M, T> flat;
  flat.offsets = offsets_of(m, delayed(count, [&](Index i) { return piece(i).size(); }));
  flat.values = Array<M, T>(m, "flat", flat.offsets[count]);
  m.foreach(count, [&](Index i) {
    const auto values = piece(i);
    const Index begin = flat.offsets[i];
    for_each(m, values, [&](const T& value, Index j) { flat.values[begin + j] = value; });
  });
  return flat;
}

// One total per segment.
template <Machine M, CellValue T, Combiner<T> Op>
Array<M, T> segmented_reduce(M& m, const Segments<M, T>& segments,
                             const std::type_identity_t<T>& identity, const Op& op,
                             Site site = Site::here()) {
  const detail::KernelCall<M, detail::List> call(m, "reduce", segments.count(), site);
  return tabulate(m, "segment totals", segments.count(),
                  [&](Index i) { return reduce(m, segments[i], identity, op); });
}

// Replaces each segment by its inclusive scan.
template <Machine M, CellValue T, Combiner<T> Op>
void segmented_scan(M& m, Segments<M, T>& segments, const std::type_identity_t<T>& identity,
                    const Op& op, Site site = Site::here()) {
  const detail::KernelCall<M, detail::List> call(m, "scan", segments.count(), site);
  m.foreach(segments.count(), [&](Index i) {
    const Index begin = segments.offsets[i];
    const Slice<M, T> segment = segments.values.slice(begin, segments.offsets[i + 1]);
    scan(m, segment, identity, op, segment);
  });
}

}  // namespace pram
