// Putting lists of arcs together.
#pragma once

#include <pram/algorithms/reachability/digraph.hpp>

namespace pram::detail::reach {

template <Machine M, CellValue L>
using ArcList = Array<M, WholeArc<L>>;

// A constant number of lists, laid end to end.
template <Machine M, CellValue L>
PRAM_COMPILE_ONCE ArcList<M, L> end_to_end(M& m, ArcList<M, L>* lists, Index count) {
  const auto start_of = [&](Index list) {
    Index start = 0;
    for (Index i = 0; i < list; ++i) start += lists[i].size();
    return start;
  };
  const Index total = start_of(count);
  for (Index i = 0; i < count; ++i) {
    if (lists[i].size() == total) return std::move(lists[i]);
  }
  ArcList<M, L> all(m, "arc list", total);
  m.foreach(count, [&](Index i) {
    const Index start = start_of(i);
    for_each(m, lists[i], [&](const WholeArc<L>& arc, Index j) { all[start + j] = arc; });
  });
  return all;
}

template <Machine M, CellValue L>
ArcList<M, L> joined(M& m, ArcList<M, L> first, ArcList<M, L> second) {
  ArcList<M, L> both[]{std::move(first), std::move(second)};
  return end_to_end<M, L>(m, both, 2);
}

// list(begin), ..., list(end - 1), made in parallel and laid end to end. Unlike flatten it asks for
// each list once, and so copies each arc log₃₂(end - begin) times.
template <Machine M, LoopBody List>
std::invoke_result_t<const List&, Index> all_joined(M& m, Index begin, Index end,
                                                    const List& list) {
  constexpr Index most_groups = 32;
  if (begin == end) return {};
  if (begin + 1 == end) return list(begin);
  const Index groups = lesser(end - begin, most_groups);
  const auto start_of = [&](Index group) { return begin + (end - begin) * group / groups; };
  std::invoke_result_t<const List&, Index> lists[most_groups];
  m.foreach(groups, [&](Index i) { lists[i] = all_joined(m, start_of(i), start_of(i + 1), list); });
  return end_to_end(m, lists, groups);
}

template <Machine M, CellValue L>
PRAM_COMPILE_ONCE Graph<M, L> with_arcs(M& m, const Graph<M, L>& graph, ArcList<M, L> more) {
  return graph_from_arcs(m, graph.vertex_count(), joined(m, whole_arcs(m, graph), std::move(more)));
}

}  // namespace pram::detail::reach
