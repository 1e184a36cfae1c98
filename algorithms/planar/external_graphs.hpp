// The external dense distance graphs of all pieces, top-down: Corollary 24 and Lemma 5 of Karczmarz
// and Sankowski, "A Deterministic Parallel APSP Algorithm and its Applications". CRCW-combining.
// Given the decomposition, work Õ(n); on the parallel route, depth Õ(n^(1/6)).
#pragma once

#include <pram/algorithms/planar/detail/outer_graphs.hpp>
#include <pram/algorithms/planar/sequential_merge.hpp>

namespace pram {

enum class MergeRoute { parallel, sequential };  // Lemma 21, or Lemma 23

struct ExternalOptions {
  MergeRoute route = MergeRoute::parallel;
  MergeOptions merge;  // on the sequential route, d = 0 stands for log² N, with N nodes
};

template <Machine M, CellValue Path>
struct ExternalGraphs {
  DenseDistanceGraphs<M, Path> dense;  // if it has a negative cycle, there is nothing else
  // For each piece, the distances between the heads of its exits in the graph without its nodes.
  // By rows, in the order of Decomposition::exits.
  Segments<M, Length<Path>> matrices;
  detail::OuterComponents<M> components;
};

namespace detail {

template <Machine M, WeightDomain D>
struct RoutedMerge {
  ExternalOptions options;
  Index nodes;
  const D& domain;

  bool operator()(M& m, const DenseUnion<M, typename D::Path>& graphs,
                  Slice<M, const Index> offsets,
                  Slice<M, Length<typename D::Path>> distances) const {
    MergeOptions merge = options.merge;
    if (options.route == MergeRoute::parallel) {
      return merge_distances<M, D>(m, graphs, offsets, distances, merge, domain);
    }
    if (merge.d == 0) merge.d = greater(1, Index{ceil_log2(nodes)} * ceil_log2(nodes));
    return merge_sequentially<M, D>(m, graphs, offsets, distances, merge, domain);
  }
};

// All-pairs distances in each outer graph, by rows. The whole graph has no negative cycle.
template <Machine M, WeightDomain D>
PRAM_COMPILE_ONCE Segments<M, Length<typename D::Path>> outer_distances(
    M& m, const Decomposition<M>& decomposition, const Array<M, Length<typename D::Path>>& darts,
    const ExternalGraphs<M, typename D::Path>& external, OuterGraphs<M>& outer,
    const RoutedMerge<M, D>& merge) {
  using Path = typename D::Path;
  OuterLayout<M> layout = lay_out(m, outer);
  const Index n = outer.parts.vertex_count();
  const auto lists = [&] {
    return Segments<M, Hop<Path>>{copy_of(m, "offsets", layout.links_before),
                                  Array<M, Hop<Path>>(m, "explicit arcs", layout.links_before[n])};
  };
  DenseUnion<M, Path> graphs{
      .parts = std::move(outer.parts),
      .cliques = std::move(layout.cliques),
      .entries = Array<M, Length<Path>>(m, "dense distance graphs", layout.entries),
      .arcs = {.into = lists(), .out_of = lists()}};
  const Length<Path> zero = Lengths<D>{merge.domain}.zero();
  m.foreach(n, [&](Index v) {
    Index place = layout.links_before[v];
    for (Index j = 0; j < 3; ++j) {
      const auto [to, dart] = outer.links[3 * v + j].read();
      if (to == no_vertex) continue;
      const bool free = dart == inner_arc;
      graphs.arcs.out_of.values[place] = Hop<Path>{free ? zero : darts[dart].read(), to};
      graphs.arcs.into.values[place++] =
          Hop<Path>{free ? zero : darts[decomposition.graph.darts[dart]->twin].read(), to};
    }
  });
  m.foreach(graphs.cliques.values.size(), [&](Index i) {
    const Index part = partition_point(0, graphs.parts.count(),
                                       [&](Index p) { return graphs.cliques.offsets[p + 1] <= i; });
    const Clique clique = graphs.cliques.values[i];
    const GuestVisit visit = outer.visits[part];
    const Index first = graphs.parts.first[part] + clique.first;
    const Index exits = decomposition.exits[visit.host].size();
    const bool outside = clique.first < exits;
    const auto matrix =
        outside ? external.matrices[visit.host] : external.dense.matrices[visit.guest];
    const Index width = outside ? exits : inner_vertices(decomposition, visit.guest).size();
    m.foreach(clique.size * clique.size, [&](Index cell) {
      const Index u = outer.seats[first + cell / clique.size]->row;
      const Index v = outer.seats[first + cell % clique.size]->row;
      graphs.entries[clique.entry + cell] = matrix[u * width + v];
    });
  });
  Array<M, Length<Path>> distances(m, "distances", layout.matrices[graphs.parts.count()]);
  m.observe("outer entries", distances.size());
  merge(m, graphs, layout.matrices.slice(), distances.slice());
  outer.parts = std::move(graphs.parts);
  return {std::move(layout.matrices), std::move(distances)};
}

// Every edge has a length both ways, so two exits lead into one component if their distance is
// finite.
template <Machine M, CellValue Path>
void find_outer_components(M& m, Slice<M, const Length<Path>> matrix, Range exits,
                           OuterComponents<M>& components) {
  const Index b = exits.size();
  m.foreach(b * b, [&](Index cell) {
    if (!matrix[cell]->finite()) return;
    components.leader[exits.begin + cell / b].write_min(as_vertex(cell % b));
    components.size[exits.begin + cell / b].write_add(1);
  });
  m.foreach(b * b, [&](Index cell) {
    const Vertex own = components.leader[exits.begin + cell / b];
    const Vertex other = components.leader[exits.begin + cell % b];
    if (other < own || (other == own && cell % b < cell / b)) {
      components.number[exits.begin + cell / b].write_add(1);
    }
  });
}

// Section 4.4: outside a piece lie the outside of its parent, and its sibling.
template <Machine M, WeightDomain D>
void descend_to_level(M& m, const Decomposition<M>& decomposition,
                      const Array<M, Length<typename D::Path>>& darts, Index level,
                      const RoutedMerge<M, D>& merge,
                      ExternalGraphs<M, typename D::Path>& external) {
  const Index first = decomposition.levels[level];
  const Index count = decomposition.levels[level + 1] - first;
  OuterGraphs<M> outer = outer_graphs(
      m, decomposition, external.components, tabulate(m, "visits", count, [&](Index i) {
        const auto sibling = static_cast<PieceId>(first + (i ^ 1));
        return GuestVisit{decomposition.pieces[sibling]->parent, sibling,
                          decomposition.boundary[sibling].size()};
      }));
  const auto distances = outer_distances(m, decomposition, darts, external, outer, merge);
  m.foreach(count, [&](Index part) {
    const Index piece = first + part;
    const Piece sibling = decomposition.pieces[first + (part ^ 1)];
    const Index begin = decomposition.exits.offsets[piece];
    const Index b = decomposition.exits.offsets[piece + 1] - begin;
    const Array<M, Index> number = tabulate(m, "numbers", b, [&](Index i) {
      return head_number(decomposition, outer, sibling,
                         decomposition.exits.values[begin + i]->dart);
    });
    const auto solved = distances[part];
    const Index width = outer.parts.size(part);
    const Index start = external.matrices.offsets[piece];
    const auto matrix = external.matrices.values.slice(start, start + b * b);
    m.foreach(b * b, [&](Index cell) {
      matrix[cell] = solved[number[cell / b] * width + number[cell % b]];
    });
    find_outer_components<M, typename D::Path>(m, matrix, {begin, begin + b}, external.components);
  });
}

}  // namespace detail

// `darts` is as for dense_distance_graphs. The pieces of a level share their rounds.
template <Machine M, WeightDomain D>
ExternalGraphs<M, typename D::Path> external_graphs(M& m, const Decomposition<M>& decomposition,
                                                    const Array<M, Length<typename D::Path>>& darts,
                                                    const ExternalOptions& options,
                                                    const D& domain) {
  using Path = typename D::Path;
  const detail::RoutedMerge<M, D> merge{options, decomposition.graph.node_count(), domain};
  ExternalGraphs<M, Path> external{detail::merge_upwards(m, decomposition, darts, merge)};
  if (external.dense.negative_cycle) return external;
  m.phase("external", [&] {
    const Index pieces = decomposition.pieces.size();
    const Index exits = decomposition.exits.values.size();
    auto& [offsets, distances] = external.matrices;
    offsets = offsets_of(m, delayed(pieces, [&](Index piece) {
                           const Index b = decomposition.exits[piece].size();
                           return b * b;
                         }));
    distances = Array<M, Length<Path>>(m, "external distances", offsets[pieces]);
    external.components = {Array<M, Vertex>(m, "leaders", exits, detail::as_vertex(darts.size())),
                           Array<M, Vertex>(m, "component sizes", exits, 0),
                           Array<M, Vertex>(m, "exit numbers", exits, 0)};
    for (const Index above : m.log_turns(decomposition.graph.node_count())) {
      if (above + 1 == decomposition.level_count()) break;
      detail::descend_to_level(m, decomposition, darts, above + 1, merge, external);
    }
  });
  return external;
}

}  // namespace pram
