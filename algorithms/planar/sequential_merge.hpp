// Lemma 23: all-pairs distances in unions of dense distance graphs, by Theorem 1 with FR-Dijkstra
// in place of the squaring. Its work is its sequential time: for a part of b vertices on k holes,
// O(k b² log³ b · (log d + 1 / d)). Its depth is Ω(b). CRCW-combining.
#pragma once

#include <pram/algorithms/planar/merge.hpp>
#include <pram/algorithms/planar/monge/fr_dijkstra.hpp>

namespace pram::detail {

template <Machine M, WeightDomain D>
struct SequentialMerge {
  using Labels = Array<M, Length<typename D::Path>>;

  HubGraph<M, D> graph;
  const DenseUnion<M, typename D::Path>& graphs;
  const Array<M, Index>& bad;

  // Lemma 18: Bellman-Ford from all vertices at once. `firsts` has one vertex of each part that
  // needs prices, and its row gets them.
  HubRows<M, D> feasible_prices(M& m, const HubSet<M>& firsts, Direction direction) const {
    auto runs = start_runs(m, graph, firsts, direction, 2);
    Array<M, Index> widest(m, "widest part", 1, 0);
    for_each(m, firsts.hubs, [&](const Hub& row) {
      widest[0].write_max(row.width);
      m.foreach(row.width, [&](Index v) { runs.set_label(row, v, graph.lengths.zero()); });
    });
    for (const Index limit = widest[0]; advance(m, graph, firsts, runs);) {
      if (runs.steps >= limit) return {};
    }
    return std::move(runs.labels);
  }

  // A negative cycle that the levels below have not found passes through a top hub.
  HubRows<M, D> search_from(M& m, const HubSet<M>& top, Direction direction) const {
    const Parts<M>& parts = graph.parts;
    const HubSet<M> firsts =
        hub_set(m, parts, tabulate(m, "chosen", parts.vertex_count(), [&](Index v) {
                  const Index part = parts.part_of[v];
                  return v == parts.first[part] && top.first[part] < top.first[part + 1];
                }));
    const HubRows<M, D> prices =
        m.phase("prices", [&] { return feasible_prices(m, firsts, direction); });
    if (!prices) return {};
    return m.phase("dijkstra", [&] {
      return graph.lengths.domain.round([&] {
        Labels rows(m, "labels", top.cells, Length<typename D::Path>{});
        for_each(m, firsts.hubs, [&](const Hub& first) {
          PricedPart<M, D> part(m, graph.lengths, graphs, bad, first.part,
                                prices->slice(first.row, first.row + first.width), direction);
          for_each(m, top.of_part(first.part), [&](const Hub& source) {
            part.fr_dijkstra(m, source.vertex, rows.slice(source.row, source.row + source.width));
          });
        });
        return rows;
      });
    });
  }
};

// As merge_distances, but options.d is not 0. With d below 4, every vertex is a top hub, which is
// the algorithm of Fakcharoenphol and Rao.
template <Machine M, WeightDomain D>
bool merge_sequentially(M& m, const DenseUnion<M, typename D::Path>& graphs,
                        Slice<M, const Index> offsets, Slice<M, Length<typename D::Path>> distances,
                        const MergeOptions& options, const D& domain) {
  const Lengths<D> lengths{domain};
  const auto solve = [&](const HubSet<M>& large) {
    const Array<M, Index> bad =
        m.phase("blocks", [&] { return find_monge_blocks(m, lengths, graphs, options.small); });
    const Array<M, Index> none;
    const DenseStep<M, D> step(lengths, graphs, options.step == DenseStepKind::plain ? none : bad);
    const SequentialMerge<M, D> merge{{lengths, graphs.parts, step}, graphs, bad};
    const auto by_dijkstra = [&](const HubSet<M>& top, Index, Direction direction) {
      return merge.search_from(m, top, direction);
    };
    return hub_distances<M, D>(
        m, merge.graph, large,
        {.d = depth_parameter(m, graphs.parts, options), .hubs = options.hubs}, by_dijkstra);
  };
  return merge_parts(m, lengths, graphs, options.small, offsets, distances, solve);
}

}  // namespace pram::detail
