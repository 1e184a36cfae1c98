// A changing choice of arcs out of each vertex, in the room that all its arcs would take.
#pragma once

#include <pram/algorithms/graph/graph.hpp>

namespace pram::detail {

template <Machine M, CellValue W>
struct ArcRows {
  Slice<M, const Index> offsets;
  Array<M, Index> counts;
  Array<M, Arc<W>> arcs;

  // The rows start unset.
  ArcRows(M& m, const char* name, const Array<M, Index>& row_offsets)
      : offsets(row_offsets.slice()),
        counts(m, "row sizes", offsets.size() - 1),
        arcs(m, name, offsets[offsets.size() - 1]) {}

  // By increasing (weight, head). Costs 2.
  Slice<M, const Arc<W>> operator[](Index u) const {
    const Index begin = offsets[u];
    return arcs.slice(begin, begin + counts[u]);
  }
};

}  // namespace pram::detail
