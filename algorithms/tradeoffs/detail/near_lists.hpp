// Lemmas 4.1, 5.3 and 5.4 of Karczmarz, Nadara and Sokołowski: lists of near vertices that stay
// useful while vertices leave the graph, because no vertex is on many of them. CRCW-combining.
#pragma once

#include <pram/algorithms/tradeoffs/detail/arc_rows.hpp>
#include <pram/algorithms/tradeoffs/detail/nearest_vertices.hpp>
#include <pram/algorithms/tradeoffs/detail/run_queues.hpp>

namespace pram::detail {

// Both are indexed by vertex, and set for the vertices of the current graph only.
template <Machine M, CellValue Path>
struct NearLists {
  NearestLists<M, Path> lists;
  Array<M, bool> heavy;
};

struct NearListSizes {
  Index t;  // vertices on a list, beside its owner
  Index p;  // a vertex on so many lists is heavy
};

// Entry j of a light vertex's list, with the arcs that lead on from it; else nothing.
template <Machine M, CellValue Path, CellValue W>
Fan<M, Path, Arc<W>> arcs_beyond(const NearLists<M, Path>& near, const ArcRows<M, W>& graph,
                                 Vertex u, Index j) {
  const auto list = near.lists[u];
  if (near.heavy[u] || j >= list.size()) return {};
  const Label<Path> label = list[j];
  return {label.length, graph[label.end]};
}

// Lemmas 4.1 and 5.3: a Dijkstra run from each of `vertices`, through light vertices only. After
// each of t iterations, the vertices that are on p lists become heavy. With out-degrees up to d,
// work is Õ(n t d) and depth Õ(t).
template <Machine M, WeightDomain D>
NearLists<M, typename D::Path> near_lists(M& m, const D& domain,
                                          const ArcRows<M, typename D::Arc>& graph,
                                          const Array<M, Vertex>& vertices,
                                          const Array<M, bool>& heavy_at_first,
                                          NearListSizes sizes) {
  using Entry = typename RunQueues<M, D>::Entry;
  const Index n = heavy_at_first.size();
  const Index runs = vertices.size();
  NearLists<M, typename D::Path> near{{m, n, sizes.t}, {m, "heavy", n}};
  Array<M, Index> congestion(m, "congestion", n);
  m.foreach(runs, [&](Index run) {
    const Vertex u = vertices[run];
    near.lists.start(u, {domain.zero(), 0, u});
    near.heavy[u] = heavy_at_first[u];
    congestion[u] = 1;
  });
  const Index most_arcs = largest(m, runs, [&](Index run) { return graph[vertices[run]].size(); });
  VisitedSets<M> visited(m, runs, sizes.t);
  RunQueues<M, D> queues(m, domain, runs, sizes.t, most_arcs);

  m.phase("visits", [&] {
    for (Index visits = 1; visits <= sizes.t; ++visits) {
      announce(m, domain, runs,
               [&](auto run) { return arcs_beyond(near, graph, vertices[run], visits - 1); });
      m.foreach(runs, [&](Index run) {
        const Vertex u = vertices[run];
        const auto list = near.lists[u];
        if (near.heavy[u] || list.size() < visits) return;
        const LabelOf<D> last = list[visits - 1];
        const auto arcs = graph[last.end];
        visited.add(run, visits, last.end);
        queues.add(run, visits, mapped(arcs, [&](const Arc<typename D::Arc>& arc) {
                     return Entry{{domain.extend(last.length, arc.weight), last.hops + 1, arc.head},
                                  last.end};
                   }));
        const auto next = queues.nearest(run, visits, [&](const Entry& entry) {
          return !near.heavy[entry.tail] && !near.heavy[entry.label.end] &&
                 !visited.contains(run, visits, entry.label.end);
        });
        if (!next) return;
        near.lists.append(u, *next);
        congestion[next->end].write_add(1);
      });
      m.foreach(runs, [&](Index run) {
        const Vertex v = vertices[run];
        if (congestion[v] >= sizes.p) near.heavy[v] = true;
      });
    }
  });
  m.observe("congestion",
            largest(m, runs, [&](Index run) -> Index { return congestion[vertices[run]]; }));
  return near;
}

// Lemma 5.4: each light vertex keeps the t + 1 nearest of its list and of the vertices one alive
// arc beyond it, heavy or not. Work Õ(n t²), depth Õ(1).
template <Machine M, WeightDomain D>
NearestLists<M, typename D::Path> improved_near_lists(M& m, const D& domain,
                                                      const ArcRows<M, typename D::Arc>& alive,
                                                      const Array<M, Vertex>& vertices,
                                                      const NearLists<M, typename D::Path>& near) {
  const Index width = near.lists.t() + 1;
  announce(m, domain, vertices.size() * width,
           [&](auto k) { return arcs_beyond(near, alive, vertices[k / width], k % width); });
  const Index most_arcs =
      largest(m, vertices.size(), [&](Index i) { return alive[vertices[i]].size(); });
  NearestLists<M, typename D::Path> improved(m, near.lists.vertex_count(), near.lists.t());
  for_each(m, vertices, [&](Vertex u) {
    const auto own = near.lists[u];
    if (near.heavy[u]) return improved.set(m, u, own);
    const auto onward = [&](const LabelOf<D>& entry) { return alive[entry.end]; };
    const auto join = [&](const LabelOf<D>& entry, const Arc<typename D::Arc>& arc) {
      return LabelOf<D>{domain.extend(entry.length, arc.weight), entry.hops + 1, arc.head};
    };
    extend_list(m, domain, Writes::combining, own, most_arcs, onward, join, improved, u);
  });
  return improved;
}

}  // namespace pram::detail
