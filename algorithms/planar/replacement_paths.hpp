// Replacement paths in a planar digraph with any weights: Corollary 22 (5) of Karczmarz and
// Sankowski, "A Deterministic Parallel APSP Algorithm and its Applications". It negates weights.
// CRCW-combining; given the decomposition, work Õ(n) and depth Õ(n^(1/6)).
#pragma once

#include <pram/algorithms/planar/edge_cycles.hpp>
#include <pram/algorithms/planar/planar_sssp.hpp>
#include <pram/algorithms/sssp/tree_path.hpp>

namespace pram {

template <Machine M, CellValue W>
struct PlanarReplacements {
  bool negative_cycle = false;  // the source reaches one; then there is nothing else
  Array<M, Vertex> path;        // empty if the target is out of reach
  Array<M, Length<W>>
      replacement;  // for each of its arcs, the distance without it, if that exists()
  Length<W> second_shortest;
};

namespace detail {

// For each step of a shortest path, the first of its tight darts.
template <Machine M, AdditiveWeight W>
Array<M, ArcId> darts_along(M& m, const CubicGraph<M>& cubic, const Array<M, Length<W>>& darts,
                            const Array<M, Length<W>>& labels, const Array<M, Vertex>& path) {
  const Sums<W> domain;
  const Lengths<Sums<W>> lengths{domain};
  Array<M, Index> place(m, "place on path", cubic.node_of.size(), -2);
  for_each(m, path, [&](Vertex v, Index i) { place[v] = i; });
  Array<M, ArcId> along(m, "path darts", path.size() - 1, static_cast<ArcId>(darts.size()));
  m.foreach(darts.size(), [&](Index i) {
    const Dart dart = cubic.darts[i];
    if (dart.arc < 0) return;
    const Index step = place[cubic.vertex_of[tail_node(i)]];
    if (place[cubic.vertex_of[dart.head]] != step + 1) return;
    if (lengths.less(labels[dart.head], lengths.sum(labels[tail_node(i)], darts[i]))) return;
    along[step].write_min(static_cast<ArcId>(i));
  });
  return along;
}

// The paper's "reversing" the path must also negate its weights. A reversed arc takes the twin
// dart, whose own arc is no lighter, so the decomposition stays. What the source does not reach is
// left out, with its negative cycles.
template <Machine M, AdditiveWeight W>
void reverse_path(M& m, const CubicGraph<M>& cubic, const Array<M, Length<W>>& labels,
                  const Array<M, ArcId>& along, Array<M, Length<W>>& darts) {
  const Sums<W> domain;
  const Lengths<Sums<W>> lengths{domain};
  m.foreach(darts.size(), [&](Index dart) {
    if (!labels[tail_node(dart)]->exists()) darts[dart] = lengths.missing_arc();
  });
  for_each(m, along, [&](ArcId dart) {
    darts[cubic.darts[dart]->twin] = lengths.arc(W{} - darts[dart]->weight);
    darts[dart] = lengths.missing_arc();
  });
}

}  // namespace detail

// A cycle through a reversed arc goes back along the path, takes a detour, and comes back along the
// path. So it weighs what the detour adds to the distance.
template <Machine M, AdditiveWeight W>
PlanarReplacements<M, W> planar_replacement_paths(M& m, const Graph<M, W>& graph,
                                                  const Decomposition<M>& decomposition,
                                                  Vertex source, Vertex target,
                                                  const MergeOptions& options = {}) {
  const Sums<W> domain;
  const Lengths<Sums<W>> lengths{domain};
  const CubicGraph<M>& cubic = decomposition.graph;
  auto darts = dart_lengths(m, cubic, graph.arcs.slice(), domain);
  const auto labels = m.phase("path", [&] {
    return planar_distances(m, decomposition, darts, cubic.node_of[source], options, domain);
  });
  if (labels.empty()) return {.negative_cycle = true};
  const Length<W> distance = labels[cubic.node_of[target]];
  if (!distance.exists()) return {};

  PlanarReplacements<M, W> result;
  const Array<M, ArcId> along = m.phase("reverse", [&] {
    const auto tree = tree_of_distances(m, cubic, darts, labels, domain);
    result.path = tree_path(m, tree.slice(), target);
    Array<M, ArcId> steps = detail::darts_along(m, cubic, darts, labels, result.path);
    detail::reverse_path(m, cubic, labels, steps, darts);
    return steps;
  });
  if (along.empty()) return result;
  const auto cycles = dart_cycles(m, decomposition, darts, {.merge = options}, domain);
  result.replacement = tabulate(m, "replacement", along, [&](ArcId dart) {
    return lengths.sum(distance, cycles[cubic.darts[dart]->twin]);
  });
  result.second_shortest = detail::best_offer(m, lengths, 0, along.size(), [&](Index step) {
                             return Hop<W>{result.replacement[step]};
                           }).length;
  return result;
}

}  // namespace pram
