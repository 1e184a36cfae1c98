// Step 1 of section 6.1: the strong components of the arcs that weigh at most 0, contracted.
#pragma once

#include <pram/algorithms/goldberg/detail/negative_walk.hpp>
#include <pram/algorithms/goldberg/detail/subgraphs.hpp>
#include <pram/algorithms/reachability/scc.hpp>

namespace pram::detail::goldberg {

template <Machine M, CellValue W>
struct Contraction {
  Index count = 0;
  Array<M, Vertex> component;     // by vertex, numbered from 0
  Array<M, WholeArc<W>> between;  // the arcs that join two components
};

template <Machine M, CellValue W>
Contraction<M, W> contract(M& m, const ArcTable<M, W>& graph, Shortcutting shortcutting) {
  const Index n = graph.vertex_count();
  const Digraph<M> not_positive =
      pruned(m, *graph.offsets, tabulate(m, "arcs", graph.arcs, [&](const WholeArc<W>& arc) {
               return Arc<Unweighted>{W{} < arc.weight ? no_vertex : arc.head, {}};
             }));
  const Array<M, Vertex> lowest =
      m.phase("scc", [&] { return scc(m, not_positive, shortcutting); });
  const Array<M, Index> number =
      offsets_of(m, delayed(n, [&](Index v) -> Index { return lowest[v] == v ? 1 : 0; }));
  Array<M, Vertex> component =
      tabulate(m, "component", n, [&](Index v) { return as_vertex(number[lowest[v]]); });

  const auto renamed = mapped(graph.arcs, [&](const WholeArc<W>& arc) {
    return WholeArc<W>{component[arc.tail], component[arc.head], arc.weight};
  });
  Array<M, WholeArc<W>> between =
      filter(m, renamed, [&](const WholeArc<W>& arc) { return arc.tail != arc.head; });
  return {number[n], std::move(component), std::move(between)};
}

// A negative arc inside a component lies on a negative cycle. Returns that cycle, or nothing.
template <Machine M, CellValue W>
Array<M, Vertex> cycle_in_component(M& m, const ArcTable<M, W>& graph,
                                    const Array<M, Vertex>& component) {
  const Array<M, Index> inside = positions_where(m, graph.arcs.size(), [&](Index i) {
    const WholeArc<W> arc = graph.arcs[i];
    return arc.weight < W{} && component[arc.tail] == component[arc.head];
  });
  if (inside.empty()) return {};
  return m.phase("cycle", [&] {
    return NegativeWalk<M, W>(m, graph, graph.arcs[inside[0]])
        .close(tabulate(m, "allowed", graph.arcs,
                        [&](const WholeArc<W>& arc) { return !(W{} < arc.weight); }));
  });
}

}  // namespace pram::detail::goldberg
