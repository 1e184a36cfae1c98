// Sorted adjacency lists from which vertices leave (the end of section 3 of Karczmarz, Nadara and
// Sokołowski). The paper keeps them in search trees. Here an arc into a vertex that has gone stays
// until it is near the front of a row that someone needs.
#pragma once

#include <pram/algorithms/tradeoffs/detail/shallow.hpp>

namespace pram::detail {

struct Span {
  Index begin;
  Index end;

  void show(auto field) const {
    field(begin);
    field(end);
  }
};

template <Machine M, CellValue W>
struct ArcRows {
  Array<M, Span> spans;
  Array<M, Arc<W>> arcs;

  // By increasing (weight, head). Costs 1.
  Slice<M, const Arc<W>> operator[](Index u) const {
    const Span span = spans[u];
    return arcs.slice(span.begin, span.end);
  }

  // Afterwards the first `count` arcs of row u have heads that are not `gone`. The window doubles
  // only while half of it is dropped, so work is Õ(count + the arcs dropped), and depth Õ(1).
  PRAM_COMPILE_ONCE void freshen(M& m, Writes writes, Vertex u, Index count,
                                 const Array<M, bool>& gone) {
    Span span = spans[u];
    for (const Index turn : m.log_turns(span.end - span.begin)) {
      const Index end = lesser(span.end, span.begin + (2 * count << turn));
      const Array<M, Arc<W>> kept = those_that(m, writes, arcs.slice(span.begin, end),
                                               [&](const Arc<W>& arc) { return !gone[arc.head]; });
      if (span.begin + kept.size() < end) {
        span.begin = end - kept.size();
        spans[u] = span;
        for_each(m, kept, [&](const Arc<W>& arc, Index j) { arcs[span.begin + j] = arc; });
      }
      if (kept.size() >= count || end == span.end) break;
    }
  }
};

}  // namespace pram::detail
