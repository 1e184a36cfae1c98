// The two halves of a search round: offers along the arcs out of a frontier, and keeping those that
// won. CREW; for k offers, work O(k) and depth O(log k). A search pays that depth in every round,
// so these use a shallower scan than offsets_of and pack.
#pragma once

#include <pram/algorithms/graph/graph.hpp>
#include <pram/algorithms/primitives/sequence.hpp>

namespace pram::detail::reach {

// Inclusive prefix sums in place, by doubling over blocks of log k numbers. Returns the total.
template <Machine M>
[[gnu::noinline]] Index running_totals(M& m, Slice<M, Index> numbers) {
  const Index k = numbers.size();
  const auto add_up = [numbers](Index begin, Index end) {
    Index total = 0;
    for (Index i = begin; i < end; ++i) {
      total += numbers[i];
      if (i > begin) numbers[i] = total;
    }
    return total;
  };
  if (k <= 12) return add_up(0, k);
  const Index block = ceil_log2(k);
  Array<M, Index> totals = tabulate(m, "totals", ceil_div(k, block), [&](Index b) {
    return add_up(b * block, lesser(k, (b + 1) * block));
  });
  for (Index gap = 1; gap < totals.size(); gap *= 2) {
    m.step(totals.size() - gap, [&](Index b) { totals[b + gap] = totals[b] + totals[b + gap]; });
  }
  m.foreach(k - block, [&](Index i) { numbers[block + i] += totals[i / block]; });
  return numbers[k - 1];
}

// offer(item, arc, position) for each arc out of item.vertex, for each item of the frontier.
template <Machine M, CellValue W, CellValue Item, std::invocable<Item, Arc<W>, Index> Offer>
Array<M, Item> offers_along_arcs(M& m, const Graph<M, W>& graph, Slice<M, const Item> frontier,
                                 const Offer& offer) {
  Array<M, Index> ends = tabulate(m, "ends", frontier.size(), [&](Index i) {
    return graph.out(frontier[i].read().vertex).size();
  });
  Array<M, Item> offers(m, "offers", running_totals(m, ends.slice()));
  m.foreach(frontier.size(), [&](Index i) {
    const Item item = frontier[i];
    const auto arcs = graph.out(item.vertex);
    const Index first = i == 0 ? 0 : ends[i - 1].read();
    m.foreach(arcs.size(),
              [&](Index j) { offers[first + j] = offer(item, arcs[j].read(), first + j); });
  });
  return offers;
}

// The items whose mark is 1 and not 0, in order. The marks are used up.
template <Machine M, CellValue Item>
[[gnu::noinline]] Array<M, Item> marked(M& m, const Array<M, Item>& items, Array<M, Index> marks) {
  Array<M, Item> kept(m, "kept", running_totals(m, marks.slice()));
  m.foreach(items.size(), [&](Index i) {
    const Index place = i == 0 ? 0 : marks[i - 1].read();
    if (marks[i] > place) kept[place] = items[i];
  });
  return kept;
}

}  // namespace pram::detail::reach
