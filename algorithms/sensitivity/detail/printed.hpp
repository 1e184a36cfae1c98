// Section 5 as printed. It applies Lemma 6 to oracles with a limit on hops, and so can answer too
// small a distance; it is here to show that.
#pragma once

#include <pram/algorithms/sensitivity/detail/framework.hpp>

namespace pram::detail::dso {

// Lemma 4: Lemma 5 takes an oracle from k hops to 3k/2, and Lemma 6 makes its query cheap again.
template <Machine M, IntegerWeight W>
PRAM_COMPILE_ONCE Tables<M, W> extend_hops(M& m, const UniquePaths<M, W>& paths, SlowQuery<W> known,
                                           Index k) {
  const Array<M, Index> sample = middle_sample(m, paths.n(), k);
  return constant_query(m, paths, [&](Index x, Index y, ArcId failed) {
    return shorter(known(x, y, failed), least<W>(m, sample.size(), [&](Index j) {
                     const Index s = sample[j];
                     return joined(known(x, s, failed), known(s, y, failed));
                   }));
  });
}

// Lemma 4 again and again, from tables for k hops.
template <Machine M, IntegerWeight W>
PRAM_COMPILE_ONCE Tables<M, W> extend_to_all_hops(M& m, const UniquePaths<M, W>& paths,
                                                  Tables<M, W> tables, Index k) {
  for ([[maybe_unused]] const Index level : m.log_turns(paths.n())) {
    if (k >= paths.n() - 1) break;
    tables = extend_hops(
        m, paths, [&](Index x, Index y, ArcId id) { return tables.query(paths, x, y, id); }, k);
    k = extended_hops(k);
  }
  return tables;
}

// Lemma 7: an oracle for h ≥ 2 hops, from 15 h log n subgraphs that each lack an arc with
// probability 1/h. Each is searched by Bellman-Ford, so the work is Õ(mnh²).
template <Machine M, IntegerWeight W>
class SampledSubgraphs {
 public:
  SampledSubgraphs(M& m, const Network<M, W>& network, Index h)
      : n_(network.n), count_(15 * h * log_of(n_)), distances_(m, "distances", count_ * n_ * n_) {
    const Index arcs = network.arcs.size();
    const auto coins =
        table_of<Index>(m, "coins", arcs * count_, [&](Index) { return m.random(h); });
    lacking_.values = those_where(m, coins.size(), [&](Index i) { return coins[i] == 0; });
    lacking_.offsets = table_of<Index>(m, "offsets", arcs + 1, [&](Index id) {
      return partition_point(0, lacking_.values.size(),
                             [&](Index i) { return lacking_.values[i] < id * count_; });
    });
    for_all(m, count_, [&](Index i) {
      const auto matrix =
          within_hops(m, network, h, [&](ArcId id) { return coins[id * count_ + i] != 0; });
      for_all(m, n_ * n_, [&](Index pair) { distances_[i * n_ * n_ + pair] = matrix[pair]; });
    });
  }

  Distance<W> query(M& m, Index x, Index y, ArcId failed) const {
    const auto subgraphs = lacking_[failed];
    return least<W>(m, subgraphs.size(), [&](Index j) {
      return distances_[(subgraphs[j] % count_ * n_ + x) * n_ + y].read();
    });
  }

 private:
  Index n_;
  Index count_;
  Array<M, Distance<W>> distances_;
  Segments<M, Index> lacking_;  // for each arc, arc · count + i for the subgraphs i without it
};

}  // namespace pram::detail::dso
