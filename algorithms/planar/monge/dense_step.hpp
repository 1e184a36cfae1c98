// Lemma 20: a Bellman-Ford step on dense distance graphs that reads few of their entries.
#pragma once

#include <pram/algorithms/planar/dense_union.hpp>
#include <pram/algorithms/planar/monge/column_minima.hpp>
#include <pram/algorithms/primitives/pack.hpp>

namespace pram::detail {

// BadCells::before for each clique, laid out like the entries. Small parts get none.
template <Machine M, WeightDomain D>
Array<M, Index> find_monge_blocks(M& m, Lengths<D> lengths,
                                  const DenseUnion<M, typename D::Path>& graphs, Index small) {
  Array<M, Index> bad(m, "bad cells", graphs.entries.size());
  const auto each_clique = [&](const auto& body) {
    m.foreach(graphs.parts.count(), [&](Index part) {
      if (graphs.parts.size(part) <= small) return;
      for_each(m, graphs.cliques[part], [&](const Clique& clique) {
        body(clique, clique.entry + clique.size * clique.size);
      });
    });
  };
  lengths.domain.round([&] {
    each_clique([&](const Clique& clique, Index end) {
      mark_bad_cells(m, lengths, graphs.entries.slice(clique.entry, end), clique.size,
                     bad.slice(clique.entry, end));
    });
    return 0;
  });
  each_clique([&](const Clique& clique, Index end) {
    count_bad_cells(m, bad.slice(clique.entry, end), clique.size);
  });
  return bad;
}

// Without bad cells it is the plain step, which reads every entry of the rows that it relaxes.
template <Machine M, WeightDomain D>
class DenseStep final : public BellmanFordStep<M, typename D::Path> {
  using Path = typename D::Path;

 public:
  DenseStep(Lengths<D> lengths, const DenseUnion<M, Path>& graphs, const Array<M, Index>& bad)
      : lengths_(lengths), graphs_(&graphs), bad_(&bad) {}

  void relax(M& m, const Relaxation<M, Path>& run) const override {
    ArcStep<M, D>(lengths_, graphs_->parts, graphs_->arcs).relax(m, run);
    for_each(m, graphs_->cliques[run.part],
             [&](const Clique& clique) { relax_clique(m, run, clique); });
  }

 private:
  void relax_clique(M& m, const Relaxation<M, Path>& run, const Clique& clique) const {
    // By the triangle inequality, a label that came through the clique has nothing to offer it.
    const Array<M, Index> fresh = positions_where(m, clique.size, [&](Index u) {
      const Vertex from = run.from[clique.first + u];
      return from != no_vertex && (from == clique.first + u || !clique.contains(from));
    });
    if (fresh.empty()) return;
    const Array<M, Hop<Path>> labels = tabulate(m, "fresh labels", fresh, [&](Index u) {
      return Hop<Path>{run.labels[clique.first + u], as_vertex(u)};
    });

    const Index end = clique.entry + clique.size * clique.size;
    const bool plain = bad_->empty();
    const OfferMatrix<M, D> matrix{
        .lengths = lengths_,
        .labels = labels.slice(),
        .entries = graphs_->entries.slice(clique.entry, end),
        .bad = {plain ? bad_->slice() : bad_->slice(clique.entry, end), clique.size},
        .transposed = run.direction == Direction::backward};
    Array<M, Hop<Path>> best(m, "minima", clique.size);
    if (plain) {
      plain_minima(m, matrix, {0, labels.size()}, {0, clique.size}, best.slice());
    } else {
      column_minima(m, matrix, {0, labels.size()}, {0, clique.size}, best.slice());
    }
    m.foreach(clique.size, [&](Index v) {
      const Hop<Path> offer = best[v];
      if (!lengths_.less(offer.length, run.next_labels[clique.first + v])) return;
      run.improve(clique.first + v, {offer.length, as_vertex(clique.first + fresh[offer.from])});
    });
  }

  Lengths<D> lengths_;
  const DenseUnion<M, Path>* graphs_;
  const Array<M, Index>* bad_;
};

}  // namespace pram::detail
