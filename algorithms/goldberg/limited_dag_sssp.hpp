// Distances down to -L in a DAG of weights 0 and -1 (Cao, Fineman and Russell, "Parallel Shortest
// Paths with Negative Edge Weights", Theorem 8). Always correct. CRCW-combining. With the paper's
// reachability, work is Õ(m) and span √L · n^(1/2 + o(1)).
#pragma once

#include <pram/algorithms/goldberg/detail/peeling.hpp>

namespace pram {

struct DagDistance {
  enum class Kind : std::uint8_t { unreached, within_limit, below_limit };

  Kind kind = Kind::unreached;
  Index distance = 0;  // from -limit to 0, if within the limit
  // For a distance below 0: a negative arc whose tail is 1 higher, and whose head reaches here.
  Vertex parent_tail = no_vertex;
  Vertex parent_head = no_vertex;

  void show(auto field) const {
    if (kind == Kind::within_limit) field(distance);
  }
};

// The graph must have no cycle and no other weights, and limit ≥ 0.
template <Machine M, CellValue W>
Array<M, DagDistance> limited_dag_sssp(M& m, const Graph<M, W>& dag, Vertex source, Index limit,
                                       Shortcutting shortcutting = Shortcutting::on) {
  namespace steps = detail::goldberg;
  using Kind = DagDistance::Kind;
  if (limit < 0) throw BadInput("limited_dag_sssp: the limit is L ≥ 0, for distances down to -L");
  // The peeling knows no source, and would count the negative arcs of what the source misses.
  const auto part =
      m.phase("restrict", [&] { return steps::reachable_part(m, dag, source, shortcutting); });
  const Array<M, steps::Peeled> peeled = steps::peel(m, part.graph, limit, shortcutting);
  return tabulate(m, "distances", peeled, [&](const steps::Peeled& node, Index v) {
    if (part.origin[v] == no_vertex) return DagDistance{};
    if (node.level > limit) return DagDistance{Kind::below_limit};
    return DagDistance{Kind::within_limit, -node.level, node.tail, node.head};
  });
}

}  // namespace pram
