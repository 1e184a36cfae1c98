// Putting lists of arcs together.
#pragma once

#include <pram/algorithms/reachability/digraph.hpp>

namespace pram::detail::reach {

template <Machine M, CellValue L>
using ArcList = Array<M, WholeArc<L>>;

template <Machine M, CellValue L>
PRAM_COMPILE_ONCE ArcList<M, L> joined(M& m, ArcList<M, L> first, ArcList<M, L> second) {
  if (first.empty()) return second;
  if (second.empty()) return first;
  return tabulate(m, "arc list", first.size() + second.size(), [&](Index i) {
    return i < first.size() ? first[i].read() : second[i - first.size()].read();
  });
}

// list(begin), ..., list(end - 1), made in parallel and laid end to end. Unlike flatten it asks for
// each list once, and so copies each arc log(end - begin) times.
template <Machine M, LoopBody List>
std::invoke_result_t<const List&, Index> all_joined(M& m, Index begin, Index end,
                                                    const List& list) {
  if (begin == end) return {};
  if (begin + 1 == end) return list(begin);
  const Index middle = begin + (end - begin) / 2;
  auto halves = m.fork([&] { return all_joined(m, begin, middle, list); },
                       [&] { return all_joined(m, middle, end, list); });
  return joined(m, std::move(halves.left), std::move(halves.right));
}

template <Machine M, CellValue L>
PRAM_COMPILE_ONCE Graph<M, L> with_arcs(M& m, const Graph<M, L>& graph, ArcList<M, L> more) {
  return graph_from_arcs(m, graph.vertex_count(), joined(m, whole_arcs(m, graph), std::move(more)));
}

}  // namespace pram::detail::reach
