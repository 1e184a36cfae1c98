// Lemma 20 of Karczmarz and Sankowski, "A Deterministic Parallel APSP Algorithm and its
// Applications", on its own: the step that the merges take, on one dense distance graph.
// CRCW-common. For b vertices on k holes, the phase `step` has work O(k b log² b) and depth
// O(log² b). The phase `blocks` has work O(b²); in a merge it serves all steps of all b sources.
#pragma once

#include <pram/algorithms/graph/graph.hpp>
#include <pram/algorithms/planar/monge/dense_step.hpp>

namespace pram {

// For each v, the least of labels[v] and of all labels[u] + entries[u · b + v]. It is right for any
// square matrix, and fast for the distances in a plane graph in the order of a walk around each
// hole.
template <Machine M, WeightDomain D>
Array<M, Length<typename D::Path>> monge_step(M& m, Array<M, Length<typename D::Path>> entries,
                                              const Array<M, Length<typename D::Path>>& labels,
                                              DenseStepKind kind, const D& domain) {
  using Path = typename D::Path;
  const Lengths<D> lengths{domain};
  const Index b = labels.size();
  const auto one_segment = [&](Index size) {
    return tabulate(m, "offsets", 2, [&](Index i) { return i * size; });
  };
  const DenseUnion<M, Path> graph{
      .parts = parts_at(m, one_segment(b)),
      .cliques = {one_segment(1), Array<M, Clique>(m, "cliques", 1, Clique{0, b, 0})},
      .entries = std::move(entries),
      .arcs = {.into = {Array<M, Index>(m, "offsets", b + 1, 0), {}}}};
  const Array<M, Index> bad = m.phase("blocks", [&] {
    if (kind == DenseStepKind::plain) return Array<M, Index>();
    return detail::find_monge_blocks(m, lengths, graph, 0);
  });
  return m.phase("step", [&] {
    const Array<M, Vertex> from = all_vertices(m, "predecessors", b);
    return domain.round([&] {
      Array<M, Length<Path>> next(m, "labels", b);
      Array<M, Vertex> next_from(m, "predecessors", b);
      Array<M, bool> improved(m, "improved", 1);
      detail::DenseStep<M, D>(lengths, graph, bad)
          .relax(m, {0, Direction::forward, labels.slice(), from.slice(), next.slice(),
                     next_from.slice(), improved.slice()});
      return next;
    });
  });
}

}  // namespace pram
