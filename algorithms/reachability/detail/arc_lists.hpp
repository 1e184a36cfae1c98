// Putting lists of arcs together.
#pragma once

#include <pram/algorithms/reachability/digraph.hpp>

namespace pram::detail::reach {

template <Machine M, CellValue L>
using ArcList = Array<M, WholeArc<L>>;

// Arrays do not nest, so lists wait to be joined in a constant number of private variables.
inline constexpr Index most_lists = 48;

template <Machine M, CellValue L>
PRAM_COMPILE_ONCE ArcList<M, L> end_to_end(M& m, ArcList<M, L>* lists, Index count) {
  Index starts[most_lists + 1]{};
  for (Index i = 0; i < count; ++i) starts[i + 1] = starts[i] + lists[i].size();
  for (Index i = 0; i < count; ++i) {
    if (lists[i].size() == starts[count]) return std::move(lists[i]);
  }
  ArcList<M, L> all(m, "arc list", starts[count]);
  m.foreach(count, [&](Index i) {
    for_each(m, lists[i], [&](const WholeArc<L>& arc, Index j) { all[starts[i] + j] = arc; });
  });
  return all;
}

template <Machine M, CellValue L>
ArcList<M, L> joined(M& m, ArcList<M, L> first, ArcList<M, L> second) {
  ArcList<M, L> both[]{std::move(first), std::move(second)};
  return end_to_end<M, L>(m, both, 2);
}

// list(begin), ..., list(end - 1), made in parallel and laid end to end. Unlike flatten it asks for
// each list once, and so copies each arc log(end - begin) / log(most_lists) times.
template <Machine M, LoopBody List>
std::invoke_result_t<const List&, Index> all_joined(M& m, Index begin, Index end,
                                                    const List& list) {
  if (begin == end) return {};
  if (begin + 1 == end) return list(begin);
  const Index count = end - begin;
  const Index groups =
      count <= most_lists ? count : lesser(ceil_div(count, most_lists), most_lists);
  const auto start_of = [&](Index group) { return begin + count * group / groups; };
  std::invoke_result_t<const List&, Index> lists[most_lists];
  m.foreach(groups, [&](Index i) { lists[i] = all_joined(m, start_of(i), start_of(i + 1), list); });
  return end_to_end(m, lists, groups);
}

template <Machine M, CellValue L>
PRAM_COMPILE_ONCE Graph<M, L> with_arcs(M& m, const Graph<M, L>& graph, ArcList<M, L> more) {
  return graph_from_arcs(m, graph.vertex_count(), joined(m, whole_arcs(m, graph), std::move(more)));
}

}  // namespace pram::detail::reach
