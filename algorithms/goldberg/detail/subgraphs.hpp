// The graphs that are handed to the subroutines. Each costs work linear in what it looks at, and
// logarithmic depth. An arc whose head is no_vertex is to be left out.
#pragma once

#include <pram/algorithms/reachability/shortcut_reachability.hpp>

namespace pram::detail::goldberg {

// The graph of these rows, without the arcs that are to be left out.
template <Machine M, CellValue W>
PRAM_COMPILE_ONCE Graph<M, W> pruned(M& m, const Array<M, ArcId>& offsets,
                                     const Array<M, Arc<W>>& arcs) {
  const Array<M, Index> before = offsets_of(
      m, mapped(arcs, [&](const Arc<W>& arc) -> Index { return arc.head == no_vertex ? 0 : 1; }));
  Graph<M, W> graph{
      .offsets = tabulate(m, "offsets", offsets,
                          [&](ArcId begin) { return static_cast<ArcId>(before[begin]); }),
      .arcs = {m, "arcs", before[arcs.size()]}};
  for_each(m, arcs, [&](const Arc<W>& arc, Index i) {
    if (arc.head != no_vertex) graph.arcs[before[i]] = arc;
  });
  return graph;
}

// The subgraph on `members`, numbered by their places there, and not yet pruned. It touches only
// them and their arcs. `place` is scratch space that holds no_vertex before and after.
template <Machine M, CellValue W>
PRAM_COMPILE_ONCE Graph<M, W> rows_among(M& m, const Graph<M, W>& graph,
                                         const Array<M, Vertex>& members, Array<M, Vertex>& place) {
  const Index count = members.size();
  const Array<M, Index> begins = offsets_of(m, delayed(count, [&](Index i) {
                                              const Vertex v = members[i];
                                              place[v] = as_vertex(i);
                                              return graph.out(v).size();
                                            }));
  Graph<M, W> rows{.offsets = {m, "offsets", count + 1}, .arcs = {m, "arcs", begins[count]}};
  rows.offsets[count] = static_cast<ArcId>(rows.arc_count());
  m.foreach(count, [&](Index i) {
    const Index begin = begins[i];
    const auto arcs = graph.out(members[i]);
    rows.offsets[i] = static_cast<ArcId>(begin);
    for_each(m, arcs, [&](const Arc<W>& arc, Index j) {
      rows.arcs[begin + j] = {place[arc.head], arc.weight};
    });
  });
  m.foreach(count, [&](Index i) { place[members[i]] = no_vertex; });
  return rows;
}

// Adds a last vertex with an arc of weight entry[v] to each v. Negative weights rise to 0, and arcs
// that weigh `too_heavy` or more are left out.
template <Machine M, CellValue W>
PRAM_COMPILE_ONCE Graph<M, W> with_source(M& m, const Graph<M, W>& rows, const Array<M, W>& entry,
                                          W too_heavy) {
  const Index n = rows.vertex_count();
  const Index old_arcs = rows.arc_count();
  const auto offsets = tabulate(m, "offsets", n + 2, [&](Index u) {
    return u <= n ? rows.offsets[u].read() : static_cast<ArcId>(old_arcs + n);
  });
  return pruned(m, offsets, tabulate(m, "arcs", old_arcs + n, [&](Index i) {
                  const Index v = i - old_arcs;
                  Arc<W> arc = v < 0 ? rows.arcs[i].read() : Arc<W>{as_vertex(v), entry[v]};
                  if (arc.weight < W{}) arc.weight = W{};
                  if (!(arc.weight < too_heavy)) arc.head = no_vertex;
                  return arc;
                }));
}

template <Machine M, CellValue W>
PRAM_COMPILE_ONCE Digraph<M> without_weights(M& m, const Graph<M, W>& graph) {
  return {.offsets = copy_of(m, "offsets", graph.offsets),
          .arcs = tabulate(m, "arcs", graph.arcs, [](const Arc<W>& arc) {
            return Arc<Unweighted>{arc.head, {}};
          })};
}

template <Machine M, CellValue W>
struct ReachablePart {
  Array<M, Vertex> origin;  // no_vertex where the source does not reach
  Graph<M, W> graph;        // in which those vertices have no arcs
};

template <Machine M, CellValue W>
PRAM_COMPILE_ONCE ReachablePart<M, W> reachable_part(M& m, const Graph<M, W>& graph, Vertex source,
                                                     Shortcutting shortcutting) {
  Array<M, Vertex> origin = shortcut_reachability(
      m, without_weights(m, graph), Array<M, Vertex>(m, "sources", 1, source), shortcutting);
  const Array<M, WholeArc<W>> arcs = whole_arcs(m, graph);
  Graph<M, W> part =
      pruned(m, graph.offsets, tabulate(m, "arcs", arcs, [&](const WholeArc<W>& arc) {
               return Arc<W>{origin[arc.tail] == no_vertex ? no_vertex : arc.head, arc.weight};
             }));
  return {std::move(origin), std::move(part)};
}

}  // namespace pram::detail::goldberg
