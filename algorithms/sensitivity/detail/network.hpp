// The input with perturbed weights, which can be walked in both directions.
#pragma once

#include <pram/algorithms/graph/from_arcs.hpp>
#include <pram/algorithms/sensitivity/detail/loops.hpp>

namespace pram::detail::dso {

// Of paths from a root, or to it.
enum class Direction { from_root, to_root };

template <Machine M, IntegerWeight W>
struct Network {
  Index n = 0;
  Array<M, WholeArc<W>> arcs;  // by position in the graph
  Grouping<M> by_head;
  Grouping<M> by_tail;

  // The arcs by which a search from the root can arrive at v.
  Slice<M, const ArcId> arriving(Direction direction, Index v) const {
    const Grouping<M>& groups = direction == Direction::from_root ? by_head : by_tail;
    const Index begin = groups.offsets[v];
    return groups.positions.slice(begin, groups.offsets[v + 1]);
  }
};

// The end of an arc that such a search comes from.
template <IntegerWeight W>
Vertex nearer_end(Direction direction, const WholeArc<W>& arc) {
  return direction == Direction::from_root ? arc.tail : arc.head;
}

// ⌈log₂ n⌉, but at least 1.
constexpr Index log_of(Index n) {
  return greater(ceil_log2(n), 1);
}

template <Machine M, IntegerWeight W>
Network<M, W> perturbed(M& m, const Graph<M, W>& graph) {
  using Word = decltype(W().word());
  const Index n = graph.vertex_count();
  const Index count = graph.arc_count();
  const auto unit = static_cast<Word>(perturbation_unit(n, count));
  Array<M, WholeArc<W>> arcs = whole_arcs(m, graph);
  Array<M, Vertex> heads(m, "heads", count);
  Array<M, Vertex> tails(m, "tails", count);
  for_all(m, count, [&](Index i) {
    const WholeArc<W> arc = arcs[i];
    const auto noise = Word{1} + m.random(largest_perturbation(n, count));
    arcs[i] = {arc.tail, arc.head, W(arc.weight.word() * unit) + W(noise)};
    heads[i] = arc.head;
    tails[i] = arc.tail;
  });
  return {n, std::move(arcs), group_positions(m, heads, n), group_positions(m, tails, n)};
}

// Back on the input's scale.
template <Machine M, IntegerWeight W>
Distance<W> unperturbed(const Network<M, W>& network, const Distance<W>& distance) {
  if (!distance.finite()) return {};
  const auto word = distance.weight().word();
  const auto unit = static_cast<decltype(word)>(perturbation_unit(network.n, network.arcs.size()));
  return Distance<W>(W(word / unit));
}

}  // namespace pram::detail::dso
