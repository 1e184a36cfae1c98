// Lemma 6.3 of Karczmarz, Nadara and Sokołowski: the places where an algorithm makes path weights
// tell the domain beforehand, so that one which gives its paths names can name a batch at once.
// For any other domain this is no code and no cost.
#pragma once

#include <pram/algorithms/graph/graph.hpp>
#include <pram/algorithms/primitives/segments.hpp>
#include <pram/algorithms/sssp/detail/label.hpp>
#include <pram/algorithms/sssp/shortest_paths.hpp>

namespace pram::detail {

// A path, and the arcs or labelled paths that are about to be appended to it, one at a time.
template <Machine M, CellValue Path, CellValue Suffix>
struct Fan {
  Path path{};
  Slice<M, const Suffix> suffixes;
};

// Announces fan(0), ..., fan(count - 1). Called outside any parallel loop. Extensions of the empty
// path need no announcement.
template <Machine M, class D, class Fans>
PRAM_INLINE void announce([[maybe_unused]] M& m, [[maybe_unused]] const D& domain,
                          [[maybe_unused]] Index count, [[maybe_unused]] const Fans& fan) {
  if constexpr (requires { &D::name_paths; }) {
    domain.name_paths(flatten(m, count, [&](Index i) {
                        const auto own = fan(i);
                        return mapped(own.suffixes, [own](const auto& suffix) -> Index {
                          return D::request(own.path, suffix);
                        });
                      }).values);
  }
}

// Announces the arcs out of every vertex that the tree reaches.
template <Machine M, class D, CellValue W, CellValue Path>
void announce_arcs_out_of_tree(M& m, const D& domain, const Graph<M, W>& graph,
                               const Array<M, TreeNode<Path>>& tree) {
  announce(m, domain, tree.size(), [&](Index u) -> Fan<M, Path, Arc<W>> {
    const TreeNode<Path> node = tree[u];
    if (!node.reached()) return {};
    return {node.distance, graph.out(u)};
  });
}

}  // namespace pram::detail
