// Vertex splitting, which bounds all degrees by a constant. CREW; work O((n + m) log m), depth
// O(log² m).
#pragma once

#include <pram/algorithms/graph/reverse.hpp>
#include <pram/algorithms/sssp/shortest_paths.hpp>

namespace pram::detail {

// A vertex becomes a chain of copies, joined by arcs of weight W{}. Its arcs enter the copies up to
// the main one and leave those from the main one on, 8 to a copy. So most vertices of a sparse
// graph stay whole, and there are at most n + m/4 copies.
template <Machine M, CellValue W>
class SplitGraph {
 public:
  static constexpr Index arcs_per_copy = 8;
  static constexpr Index largest_degree = arcs_per_copy + 1;

  SplitGraph(M& m, const Graph<M, W>& whole) : m_(m) {
    const Index n = whole.vertex_count();
    const auto positions = tabulate(m, "positions", whole.arc_count(), [](Index i) { return i; });
    const auto incoming =
        group_by_index(m, positions, n, [&](Index i) { return whole.arcs[i]->head; });
    owners_ = flatten(m, n, [&](Index v) {
      const Index copies = copies_for(incoming[v].size()) + copies_for(whole.out(v).size()) - 1;
      return delayed(copies, [v](Index) { return as_vertex(v); });
    });
    main_ = Array<M, Vertex>(m, "main copy", n);
    Array<M, Vertex> entered(m, "entered copy", whole.arc_count());
    m.foreach(n, [&](Index v) {
      const auto arcs = incoming[v];
      const Index first = owners_.offsets[v];
      main_[v] = as_vertex(first + copies_for(arcs.size()) - 1);
      for_each(m, arcs,
               [&](Index arc, Index j) { entered[arc] = as_vertex(first + j / arcs_per_copy); });
    });

    Segments<M, Arc<W>> rows = flatten(m, owners_.values.size(), [&](Index copy) {
      const Vertex v = owners_.values[copy];
      const Index past_main = copy - main_[v];
      const Index begin = whole.offsets[v] + past_main * arcs_per_copy;
      const Index own = past_main < 0 ? 0 : lesser(arcs_per_copy, whole.offsets[v + 1] - begin);
      const bool is_last = copy + 1 == owners_.offsets[v + 1];
      return delayed(is_last ? own : own + 1, [&whole, &entered, copy, begin, own](Index j) {
        if (j == own) return Arc<W>{as_vertex(copy + 1), W{}};
        return Arc<W>{entered[begin + j], whole.arcs[begin + j]->weight};
      });
    });
    if (rows.values.size() > std::numeric_limits<ArcId>::max() ||
        rows.count() > std::numeric_limits<Vertex>::max()) {
      throw BadInput("the graph has too many arcs for its vertices to be split");
    }
    graph_.offsets = tabulate(m, "offsets", rows.offsets,
                              [&](Index begin) { return static_cast<ArcId>(begin); });
    graph_.arcs = std::move(rows.values);
  }

  const Graph<M, W>& graph() const { return graph_; }
  Vertex main_copy(Vertex v) const { return main_[v]; }
  // The vertex whose main copy this is, or no_vertex.
  Index main_of(Index copy) const {
    const Vertex v = owners_.values[copy];
    return main_[v] == copy ? v : no_vertex;
  }

  // A vertex's parent owns the arc by which the path to its main copy entered the chain.
  template <CellValue Path>
  ShortestPaths<M, Path> joined(const ShortestPaths<M, Path>& paths) const {
    return {.tree = tabulate(m_, "tree", main_, [&](Index main, Index v) {
              TreeNode<Path> node = paths.tree[main];
              if (!node.reached() || node.parent == no_vertex) return node;
              const Index first = owners_.offsets[v];
              const Index entry = largest(m_, main + 1 - first, [&](Index i) {
                const Vertex parent = paths.tree[first + i]->parent;
                return parent >= 0 && owners_.values[parent] != v ? first + i : 0;
              });
              node.parent = owners_.values[paths.tree[entry]->parent];
              return node;
            })};
  }

 private:
  static Index copies_for(Index arcs) { return greater(1, ceil_div(arcs, arcs_per_copy)); }

  M& m_;
  Segments<M, Vertex> owners_;  // segment v spans the copies of v
  Array<M, Vertex> main_;
  Graph<M, W> graph_;
};

}  // namespace pram::detail
