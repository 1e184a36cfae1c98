// The offers along the arcs out of a frontier. CREW; for k offers, work O(k) and depth O(log k).
#pragma once

#include <pram/algorithms/graph/graph.hpp>
#include <pram/algorithms/primitives/scan.hpp>

namespace pram::detail::reach {

// offer(item, arc, position) for each arc out of item.vertex, for each item of the frontier.
template <Machine M, CellValue W, CellValue Item, std::invocable<Item, Arc<W>, Index> Offer>
Array<M, Item> offers_along_arcs(M& m, const Graph<M, W>& graph, Slice<M, const Item> frontier,
                                 const Offer& offer) {
  Array<M, Index> ends = tabulate(m, "ends", frontier,
                                  [&](const Item& item) { return graph.out(item.vertex).size(); });
  add_up(m, ends.slice());
  Array<M, Item> offers(m, "offers", ends.empty() ? 0 : ends[ends.size() - 1].read());
  for_each(m, frontier, [&](const Item& item, Index i) {
    const auto arcs = graph.out(item.vertex);
    const Index first = i == 0 ? 0 : ends[i - 1].read();
    for_each(m, arcs,
             [&](const Arc<W>& arc, Index j) { offers[first + j] = offer(item, arc, first + j); });
  });
  return offers;
}

}  // namespace pram::detail::reach
