// Digraphs without weights, for the algorithms that only ask what reaches what.
#pragma once

#include <compare>

#include <pram/algorithms/graph/from_arcs.hpp>

namespace pram {

// In the place of a weight: all paths are equally long.
struct Unweighted {
  friend Unweighted operator+(Unweighted, Unweighted) { return {}; }
  friend std::strong_ordering operator<=>(const Unweighted&, const Unweighted&) = default;
};

template <Machine M>
using Digraph = Graph<M, Unweighted>;

using BareArc = WholeArc<Unweighted>;  // {tail, head, {}}

// The digraph with these arcs. Work O((n + m) log m), depth O(log² m).
template <Machine M>
PRAM_COMPILE_ONCE Digraph<M> digraph_of(M& m, Index vertices, const Array<M, BareArc>& arcs) {
  return graph_from_arcs(m, vertices, arcs);
}

// Whether a search that turns out deep may add shortcuts to its graph. The last two are `on` less
// one safeguard each, and serve to show what it saves.
enum class Shortcutting : std::uint8_t { off, on, fixed_radii, uncapped };

}  // namespace pram
