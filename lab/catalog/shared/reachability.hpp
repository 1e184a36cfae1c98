#pragma once

#include <pram/algorithms/reachability/bfs.hpp>
#include <pram/algorithms/reachability/scc.hpp>
#include <pram/algorithms/reachability/shortcut_reachability.hpp>
#include <pram/lab/catalog/shared/primitives.hpp>

namespace pram {

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types.
#define PRAM_INSTANCES(M, Word)                                                              \
  PRAM_SHARED template Digraph<M> digraph_of(M&, Index, const Array<M, BareArc>&);           \
  PRAM_SHARED template Array<M, Vertex> bfs(M&, const Digraph<M>&, const Array<M, Vertex>&); \
  PRAM_SHARED template Array<M, Vertex> shortcut_reachability(                               \
      M&, const Digraph<M>&, const Array<M, Vertex>&, Shortcutting);                         \
  PRAM_SHARED template Array<M, Vertex> scc(M&, const Digraph<M>&, Shortcutting);
// NOLINTEND(bugprone-macro-parentheses)
PRAM_FOR_EACH_ENGINE(PRAM_INSTANCES)
#undef PRAM_INSTANCES

}  // namespace pram
