// Lemma 21: all-pairs distances in unions of dense distance graphs, by Theorem 1 with the step of
// Lemma 20. CRCW-common. For a part of b vertices, work Õ(b² + (b / d)³) and depth Õ(d).
#pragma once

#include <pram/algorithms/apsp/hubs/distances.hpp>
#include <pram/algorithms/planar/monge/dense_step.hpp>

namespace pram {
namespace detail {

// Fills the matrix of one part, inside a round. Returns false if a cycle is negative.
template <Machine M, WeightDomain D>
bool floyd_warshall(M& m, Lengths<D> lengths, const DenseUnion<M, typename D::Path>& graphs,
                    Index part, Slice<M, Length<typename D::Path>> matrix) {
  using Value = Length<typename D::Path>;
  const Index first = graphs.parts.first[part];
  const Index n = graphs.parts.size(part);
  const auto lower = [&](Index cell, const Value& length) {
    if (lengths.less(length, matrix[cell])) matrix[cell] = length;
  };
  const auto cliques = graphs.cliques[part];
  m.foreach(n, [&](Index u) {
    Clique own{};
    for (Index i = 0; i < cliques.size() && !own.contains(u); ++i) own = cliques[i];
    m.foreach(n, [&](Index v) {
      Value length = u == v ? lengths.zero() : Value{};
      if (own.contains(u) && own.contains(v)) {
        length = graphs.entries[own.entry + (u - own.first) * own.size + v - own.first];
      }
      matrix[u * n + v] = length;
    });
    for (const Hop<typename D::Path> arc : graphs.arcs.out_of[first + u]) {
      lower(u * n + arc.from, arc.length);
    }
  });
  for (Index k = 0; k < n; ++k) {
    if (lengths.negative(matrix[k * n + k])) return false;
    m.foreach(n, [&](Index u) {
      if (u == k) return;
      const Value to_k = matrix[u * n + k];
      if (!to_k.finite()) return;
      m.foreach(n, [&](Index v) { lower(u * n + v, lengths.sum(to_k, matrix[k * n + v])); });
    });
  }
  return true;
}

template <Machine M, WeightDomain D>
bool merge_small_parts(M& m, Lengths<D> lengths, const DenseUnion<M, typename D::Path>& graphs,
                       Index small, Slice<M, const Index> offsets,
                       Slice<M, Length<typename D::Path>> distances) {
  Array<M, bool> negative(m, "negative cycle", 1, false);
  m.foreach(graphs.parts.count(), [&](Index part) {
    const Index n = graphs.parts.size(part);
    if (n > small) return;
    const Index begin = offsets[part];
    if (!floyd_warshall(m, lengths, graphs, part, distances.slice(begin, begin + n * n))) {
      negative[0].write_common(true);
    }
  });
  return !negative[0];
}

template <Machine M>
Index depth_parameter(M& m, const Parts<M>& parts, const MergeOptions& options) {
  const Index b = largest(m, parts.count(), [&](Index part) { return parts.size(part); });
  m.observe("merged vertices", b);
  if (options.d == 0) return Index{1} << ceil_div(ceil_log2(b), 3);
  return Index{1} << ceil_log2(lesser(options.d, b) / 2 + 1);  // rounded down to a power of two
}

// Solves the small parts, and the others by solve(all their vertices), which returns HubRows.
template <Machine M, WeightDomain D, std::invocable<const HubSet<M>&> Solve>
bool merge_parts(M& m, Lengths<D> lengths, const DenseUnion<M, typename D::Path>& graphs,
                 Index small, Slice<M, const Index> offsets,
                 Slice<M, Length<typename D::Path>> distances, const Solve& solve) {
  const Parts<M>& parts = graphs.parts;
  const bool feasible = m.phase("small", [&] {
    return lengths.domain.round(
        [&] { return merge_small_parts(m, lengths, graphs, small, offsets, distances); });
  });
  if (!feasible) return false;

  const HubSet<M> large =
      hub_set(m, parts, tabulate(m, "chosen", parts.vertex_count(), [&](Index v) {
                return parts.size(parts.part_of[v]) > small;
              }));
  if (large.size() == 0) return true;
  const HubRows<M, D> rows = solve(large);
  if (!rows) return false;
  for_each(m, large.hubs, [&](const Hub& u) {
    const Index begin = offsets[u.part] + u.vertex * u.width;
    m.foreach(u.width, [&](Index v) { distances[begin + v] = (*rows)[u.row + v]; });
  });
  return true;
}

}  // namespace detail

// Writes the matrix of part p, by rows, from distances[offsets[p]] on. All parts and all their
// sources advance in the same rounds. Returns false if a part has a negative cycle.
template <Machine M, WeightDomain D>
bool merge_distances(M& m, const DenseUnion<M, typename D::Path>& graphs,
                     Slice<M, const Index> offsets, Slice<M, Length<typename D::Path>> distances,
                     const MergeOptions& options, const D& domain) {
  const Lengths<D> lengths{domain};
  const auto solve = [&](const detail::HubSet<M>& large) {
    const Array<M, Index> bad = m.phase("blocks", [&] {
      if (options.step == DenseStepKind::plain) return Array<M, Index>();
      return detail::find_monge_blocks(m, lengths, graphs, options.small);
    });
    const detail::DenseStep<M, D> step(lengths, graphs, bad);
    return detail::all_distances<M, D>(
        m, {lengths, graphs.parts, step}, large,
        {.d = detail::depth_parameter(m, graphs.parts, options), .hubs = options.hubs});
  };
  return detail::merge_parts(m, lengths, graphs, options.small, offsets, distances, solve);
}

}  // namespace pram
