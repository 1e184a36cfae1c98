// All-pairs distances by squaring the weight matrix in the min-plus product, until it is unchanged.
// Any weights. CREW; work O(n³ log n), depth O(log² n). When a negative cycle shows on the
// diagonal, Bellman-Ford names its vertices, at its own cost.
#pragma once

#include <pram/algorithms/apsp/distance_matrix.hpp>
#include <pram/algorithms/sssp/bellman_ford.hpp>

namespace pram {
namespace detail {

// Distances along at most one arc.
template <Machine M, AdditiveWeight W>
Array<M, Distance<W>> weight_matrix(M& m, const Graph<M, W>& graph) {
  const Index n = graph.vertex_count();
  Array<M, Distance<W>> matrix(m, "distances", n * n, {});
  m.foreach(n, [&](Index u) {
    matrix[u * n + u] = Distance<W>(W{});
    const auto arcs = sorted(m, graph.out(u), [](const Arc<W>& a, const Arc<W>& b) {
      return a.head != b.head ? a.head < b.head : a.weight < b.weight;
    });
    for_each(m, arcs, [&](const Arc<W>& arc, Index j) {
      if (j > 0 && arcs[j - 1]->head == arc.head) return;
      if (arc.head != u || arc.weight < W{}) matrix[u * n + arc.head] = Distance<W>(arc.weight);
    });
  });
  return matrix;
}

// For every v, the least matrix[u][k] + matrix[k][v] over k in [begin, end): a reduction over k
// whose values are whole rows.
template <Machine M, AdditiveWeight W>
Array<M, Distance<W>> best_through(M& m, const Array<M, Distance<W>>& matrix, Index n, Index u,
                                   Index begin, Index end, Index block) {
  // With ?: on structs, GCC selects an address and does not vectorise.
  const auto least = [](Distance<W> a, Distance<W> b) {
    if (b < a) a = b;
    return a;
  };
  if (end - begin > block) {
    const Index middle = (begin + end) / 2;
    auto halves = m.fork([&] { return best_through(m, matrix, n, u, begin, middle, block); },
                         [&] { return best_through(m, matrix, n, u, middle, end, block); });
    m.foreach(n, [&](Index v) { halves.left[v] = least(halves.left[v], halves.right[v]); });
    return std::move(halves.left);
  }
  Array<M, Distance<W>> row(m, "row", n, {});
  for (Index k = begin; k < end; ++k) {
    const Distance<W> to_k = matrix[u * n + k];
    if (!to_k.finite()) continue;
    const auto from_k = matrix.slice(k * n, (k + 1) * n);
    m.foreach(n, [&](Index v) { row[v] = least(row[v], to_k.weight() + from_k[v]); });
  }
  return row;
}

// Squares the matrix, and says whether that changed it.
template <Machine M, AdditiveWeight W>
bool square(M& m, Array<M, Distance<W>>& matrix, Index n) {
  Array<M, Distance<W>> squared(m, "distances", n * n);
  m.foreach(n, [&](Index u) {
    const KernelCall<M> call(m, "reduce", n * n, Site::here());
    const Kernel<M> reduction(n * n);
    const auto row = best_through(m, matrix, n, u, 0, n, sequential_block<M>(n, 2));
    m.foreach(n, [&](Index v) { squared[u * n + v] = row[v]->tidied(); });
  });
  std::swap(matrix, squared);
  return any_of(m, n * n, [&](Index i) { return matrix[i] < squared[i]; });
}

}  // namespace detail

template <Machine M, AdditiveWeight W>
DistanceMatrix<M, W> repeated_squaring(M& m, const Graph<M, W>& graph) {
  const Index n = graph.vertex_count();
  Array<M, Distance<W>> matrix = m.phase("set up", [&] { return detail::weight_matrix(m, graph); });
  Index squarings = 0;
  Array<M, Index> below_zero;
  bool changed = true;
  for (const Index turn : m.log_turns(n)) {
    squarings = turn;
    below_zero =
        positions_where(m, n, [&](Index v) { return matrix[v * n + v] < Distance<W>(W{}); });
    if (!below_zero.empty() || !changed || squarings == ceil_log2(n)) break;
    changed = m.phase("square", [&] { return detail::square(m, matrix, n); });
  }
  m.observe("squarings", squarings);
  if (below_zero.empty()) return {.distances = std::move(matrix)};
  return {.negative_cycle = m.phase("name the cycle", [&] {
    return bellman_ford(m, graph, detail::as_vertex(below_zero[0])).negative_cycle;
  })};
}

}  // namespace pram
