// Graphs that are made of dense distance graphs and a few arcs, and how they are to be solved.
#pragma once

#include <pram/algorithms/apsp/hubs/options.hpp>
#include <pram/algorithms/apsp/hubs/step.hpp>

namespace pram {

// A complete graph on the vertices first, ..., first + size - 1 of a part. The length from its u-th
// vertex to its v-th is DenseUnion::entries[entry + u · size + v].
struct Clique {
  Index first;
  Index size;
  Index entry;

  bool contains(Index v) const { return first <= v && v < first + size; }
  void show(auto field) const {
    field(first);
    field(size);
    field(entry);
  }
};

// Many independent graphs. A clique's entries are the distances in some graph without a negative
// cycle. The cliques of a part are disjoint, not empty, and need not cover it; no arc joins two
// vertices of one. Any order of a clique's vertices is right, and hole by hole in the order of a
// walk around each is fast. Degrees in `arcs` are constant.
template <Machine M, CellValue Path>
struct DenseUnion {
  Parts<M> parts;
  Segments<M, Clique> cliques;  // by part
  Array<M, Length<Path>> entries;
  ArcLists<M, Path> arcs;
};

enum class DenseStepKind { monge, plain };

struct MergeOptions {
  DenseStepKind step = DenseStepKind::monge;
  // The depth parameter of Theorem 1. 0 stands for b^(1/3) rounded up to a power of two, where the
  // largest part has b vertices.
  Index d = 0;
  // Parts of at most so many vertices go to Floyd-Warshall, in one round.
  Index small = 16;
  HubChoice hubs = HubChoice::deterministic;
};

}  // namespace pram
