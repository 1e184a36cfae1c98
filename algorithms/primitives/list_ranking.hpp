// List ranking by contraction onto a ruling set, found by deterministic coin tossing (Cole and
// Vishkin, "Deterministic Coin Tossing with Applications to Optimal Parallel List Ranking").
// EREW; work O(n), depth O(log² n).
#pragma once

#include <pram/algorithms/primitives/pack.hpp>

namespace pram {

inline constexpr Index end_of_list = -1;

namespace detail {

struct Link {
  Index next;
  Int length;  // of the stretch of the original list that starts here and ends before `next`

  void show(auto field) const {
    field(next);
    field(length);
  }
};

// Neighbours get different colours, all below 2⌈log₂ n⌉; a tail is above them all.
inline int toss_coin(Index node, Index next) {
  if (next == end_of_list) return 128;
  if (next == node) throw BadInput("list ranking: the links form a cycle");
  const int bit = std::countr_zero(static_cast<std::uint64_t>(node ^ next));
  return 2 * bit + static_cast<int>((node >> bit) & 1);
}

enum class Role : std::uint8_t { head, ruler, follower };

// Rulers are the local minima of the colours: never adjacent, and O(log n) apart.
template <Machine M>
Array<M, Role> ruling_set(M& m, const Array<M, Link>& links) {
  const Index n = links.size();
  const auto colour =
      tabulate(m, "colour", n, [&](Index v) { return toss_coin(v, links[v]->next); });
  Array<M, int> previous_colour(m, "previous colour", n, -1);
  Array<M, int> next_colour(m, "next colour", n, -1);
  m.foreach(n, [&](Index v) {
    const Index next = links[v]->next;
    if (next != end_of_list) next_colour[v] = colour[next];
  });
  m.foreach(n, [&](Index v) {
    const Index next = links[v]->next;
    if (next != end_of_list) previous_colour[next] = colour[v];
  });
  return tabulate(m, "role", n, [&](Index v) {
    const int own = colour[v];
    const int previous = previous_colour[v];
    if (previous < 0) return Role::head;
    return own < previous && own < next_colour[v] ? Role::ruler : Role::follower;
  });
}

// For each node, the total length from it to the end of its list.
template <Machine M>
Array<M, Int> lengths_to_end(M& m, const Array<M, Link>& links) {
  if (links.empty()) return {};
  const Array<M, Role> role = ruling_set(m, links);
  const auto rulers =
      positions_where(m, links.size(), [&](Index v) { return role[v] == Role::ruler; });
  const auto starts =
      positions_where(m, links.size(), [&](Index v) { return role[v] != Role::follower; });
  Array<M, Index> number(m, "ruler number", links.size());
  for_each(m, rulers, [&](Index ruler, Index r) { number[ruler] = r; });

  // A stretch is a head or ruler with the followers after it.
  Array<M, Link> stretch(m, "stretch", links.size());
  for_each(m, starts, [&](Index start) {
    Link whole = links[start];
    while (whole.next != end_of_list && role[whole.next] == Role::follower) {
      const Link link = links[whole.next];
      whole = {link.next, whole.length + link.length};
    }
    if (whole.next != end_of_list) whole.next = number[whole.next];
    stretch[start] = whole;
  });

  const Array<M, Int> from_ruler = lengths_to_end(
      m, tabulate(m, "links", rulers, [&](Index ruler) -> Link { return stretch[ruler]; }));

  Array<M, Int> lengths(m, "lengths", links.size());
  for_each(m, starts, [&](Index v) {
    const Link whole = stretch[v];
    Int length = whole.length + (whole.next == end_of_list ? 0 : from_ruler[whole.next].read());
    do {
      const Link link = links[v];
      lengths[v] = length;
      length -= link.length;
      v = link.next;
    } while (v != end_of_list && role[v] == Role::follower);
  });
  return lengths;
}

}  // namespace detail

// For disjoint lists, in which a tail has next[v] = end_of_list: how many nodes follow each node.
template <Machine M, Sequence S>
  requires std::signed_integral<ValueOf<S>>
Array<M, Int> list_ranks(M& m, const S& next, Site site = Site::here()) {
  const detail::KernelCall<M, detail::Link> call(m, "rank", next.size(), site);
  const auto links = tabulate(m, "links", next, [&](Index successor) {
    return detail::Link{successor, successor == end_of_list ? 0 : 1};
  });
  const detail::Kernel<M> kernel(links.size());
  return detail::lengths_to_end(m, links);
}

}  // namespace pram
