// Theorem 16: for weights of at least -1, prices that rid √k of the k negative vertices of their
// negative arcs, or a negative cycle. Prices here are by component and never positive.
#pragma once

#include <pram/algorithms/goldberg/detail/contraction.hpp>
#include <pram/algorithms/goldberg/detail/peeling.hpp>
#include <pram/algorithms/goldberg/limited_sssp.hpp>

namespace pram::detail::goldberg {

// The arcs with the weights w(u, v) + price(u) - price(v).
template <Machine M, CellValue W>
PRAM_COMPILE_ONCE Array<M, WholeArc<W>> reweighted(M& m, const Array<M, WholeArc<W>>& arcs,
                                                   const Array<M, W>& price) {
  return tabulate(m, "reweighted", arcs, [&](WholeArc<W> arc) {
    arc.weight = arc.weight + price[arc.tail] - price[arc.head];
    return arc;
  });
}

// The heads of negative arcs.
template <Machine M, CellValue W>
PRAM_COMPILE_ONCE Array<M, Index> negative_vertices(M& m, Index n,
                                                    const Array<M, WholeArc<W>>& arcs) {
  Array<M, bool> negative(m, "negative", n, false);
  for_each(m, arcs, [&](const WholeArc<W>& arc) {
    if (arc.weight < W{}) negative[arc.head].write_common(true);
  });
  return positions_of(m, negative);
}

// Step 2: the levels of the acyclic graph that the arcs of weight 0 and -1 form.
template <Machine M, CellValue W>
Array<M, Peeled> levels_of(M& m, const Graph<M, W>& contracted, Index limit,
                           Shortcutting shortcutting) {
  const Graph<M, W> dag =
      pruned(m, contracted.offsets, tabulate(m, "arcs", contracted.arcs, [](const Arc<W>& arc) {
               return Arc<W>{W{} < arc.weight ? no_vertex : arc.head, arc.weight};
             }));
  return peel(m, dag, limit, shortcutting);
}

// Step 3 when every level is below the limit: the negative vertices of one level are independent,
// and all that they reach, which is that level and those below, becomes cheaper by 1.
template <Machine M, CellValue W>
Array<M, W> improve_independent_set(M& m, const Array<M, Peeled>& peeled,
                                    const Array<M, Index>& negative, Index limit) {
  Array<M, Index> sizes(m, "level sizes", limit, 0);
  for_each(m, negative, [&](Index v) { sizes[peeled[v]->level].write_add(1); });
  const Index best = largest(m, limit, [&](Index level) { return sizes[level] * limit + level; });
  m.observe("independent set", best / limit);
  return tabulate(m, "price", peeled,
                  [&](const Peeled& node) { return W(node.level >= best % limit ? -1 : 0); });
}

// The weights of the arcs from Ĝ's source: L - i to the head of the i-th arc of the chain that ends
// above `bottom`, and L to every other vertex.
template <Machine M, CellValue W>
Array<M, W> chain_entries(M& m, const Array<M, Peeled>& peeled, Index bottom, Index length) {
  Array<M, W> entry(m, "entry", peeled.size(), W(length));
  for (Index i = length, v = bottom; i > 0; --i) {
    const Peeled link = peeled[v];
    entry[link.head] = W(length - i);
    v = link.tail;
  }
  return entry;
}

// Step 3 for a chain (Lemma 18): the prices are the distances in Ĝ, less L.
template <Machine M, WeightWord Word, class W = Weight<M, Word>>
Array<M, W> improve_chain(M& m, const Graph<M, Weight<M, Word>>& contracted,
                          const Array<M, W>& entry, Index length, Shortcutting shortcutting) {
  const Index n = contracted.vertex_count();
  const auto distances =
      limited_sssp(m, with_source(m, contracted, entry, W(length + 1)), as_vertex(n), W(length),
                   ApproxRoutine<M, Word>{.shortcutting = shortcutting});
  m.observe("chain", length);
  return tabulate(m, "price", n, [&](Index v) { return distances[v]->distance - W(length); });
}

template <Machine M, CellValue W>
struct ImprovedChain {
  Index length;
  const Array<M, Vertex>& component;
  const Array<M, Peeled>& peeled;
  const Array<M, W>& entry;
  const Array<M, W>& price;
};

// Lemma 19: an arc (x, y) into the chain that stays negative lies on a negative closed walk. That
// goes from y down the levels to a vertex of the chain, and on to x by a shortest path of Ĝ.
// Returns a cycle, or nothing if there is no such arc.
template <Machine M, CellValue W>
Array<M, Vertex> cycle_through_chain(M& m, const ArcTable<M, W>& graph,
                                     const ImprovedChain<M, W>& chain) {
  const W length(chain.length);
  const auto entry = [&](Index v) -> W { return chain.entry[chain.component[v]]; };
  const auto price = [&](Index v) -> W { return chain.price[chain.component[v]]; };
  const auto level = [&](Index v) { return W(chain.peeled[chain.component[v]]->level); };
  const Index arcs = graph.arcs.size();

  const Array<M, Index> unimproved = positions_where(m, arcs, [&](Index i) {
    const WholeArc<W> arc = graph.arcs[i];
    return entry(arc.head) < length && arc.weight + price(arc.tail) < price(arc.head);
  });
  if (unimproved.empty()) return {};
  return m.phase("cycle", [&] {
    Array<M, bool> shortest(m, "allowed", arcs);
    Array<M, bool> descending(m, "allowed", arcs);
    m.foreach(arcs, [&](Index i) {
      const auto [tail, head, weight] = graph.arcs[i].read();
      shortest[i] = price(tail) + (weight < W{} ? W{} : weight) == price(head);
      descending[i] = !(W{} < weight) && level(tail) - weight == level(head);
    });
    NegativeWalk<M, W> walk(m, graph, graph.arcs[unimproved[0]]);
    walk.prepend_path(shortest, positions_where(m, graph.vertex_count(), [&](Index v) {
                        return entry(v) < length && entry(v) == price(v) + length;
                      }));
    return walk.close(descending);
  });
}

template <Machine M, CellValue W>
struct Improvement {
  Array<M, W> price;  // by vertex of the graph as given; empty if there is a cycle
  Array<M, Vertex> negative_cycle;
};

// The graph must have a negative arc.
template <Machine M, WeightWord Word>
Improvement<M, Weight<M, Word>> improve(M& m, const ArcTable<M, Weight<M, Word>>& graph,
                                        Shortcutting shortcutting) {
  using W = Weight<M, Word>;
  const Contraction<M, W> parts =
      m.phase("contract", [&] { return contract(m, graph, shortcutting); });
  Array<M, Vertex> cycle = cycle_in_component(m, graph, parts.component);
  if (!cycle.empty()) return {.negative_cycle = std::move(cycle)};

  const Graph<M, W> contracted = graph_from_arcs(m, parts.count, parts.between);
  const Array<M, Index> negative = negative_vertices(m, parts.count, parts.between);
  const Index limit = ceil_sqrt(negative.size());
  const Array<M, Peeled> peeled = levels_of(m, contracted, limit, shortcutting);
  const Array<M, Index> bottom =
      positions_where(m, parts.count, [&](Index v) { return peeled[v]->level == limit; });

  Array<M, W> price;
  if (bottom.empty()) {
    price = improve_independent_set<M, W>(m, peeled, negative, limit);
  } else {
    const Array<M, W> entry = chain_entries<M, W>(m, peeled, bottom[0], limit);
    price =
        m.phase("chain", [&] { return improve_chain(m, contracted, entry, limit, shortcutting); });
    cycle = cycle_through_chain<M, W>(m, graph, {limit, parts.component, peeled, entry, price});
    if (!cycle.empty()) return {.negative_cycle = std::move(cycle)};
  }

  // Counted afresh, so that the progress is seen and not assumed.
  const Index left = negative_vertices(m, parts.count, reweighted(m, parts.between, price)).size();
  m.observe("negative vertices", negative.size());
  m.observe("improved beyond root", negative.size() - left - limit);
  return {.price = tabulate(m, "price", graph.vertex_count(),
                            [&](Index v) -> W { return price[parts.component[v]]; })};
}

}  // namespace pram::detail::goldberg
