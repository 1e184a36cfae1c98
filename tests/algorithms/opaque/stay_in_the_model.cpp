// Compiled and never run: these algorithms ask no more of a weight than docs/algorithms.md says.
// The other comparison-addition algorithms run on opaque weights in their own suites.
#include <pram/algorithms/apsp/shortest_negative_cycle.hpp>
#include <pram/algorithms/goldberg/limited_dag_sssp.hpp>
#include <pram/algorithms/planar/edge_cycles.hpp>
#include <pram/algorithms/planar/external_by_vertex.hpp>
#include <pram/algorithms/planar/feasible_flow.hpp>
#include <pram/algorithms/planar/replacement_paths.hpp>
#include <pram/algorithms/replacement/shortest_cycles.hpp>
#include <pram/algorithms/sssp/any_negative_cycle.hpp>
#include <pram/sim/engines.hpp>
#include <pram/tests/support/opaque_difference.hpp>

namespace pram::test {

using M = Simulator;

void add_and_compare(M& m, const Graph<M, Opaque>& graph, const Decomposition<M>& pieces) {
  shortest_negative_cycle(m, graph);
  min_weight_cycle(m, graph, Orientation::directed, {});
  all_nodes_cycles(m, graph, Orientation::directed, {});
  limited_dag_sssp(m, graph, 0, 1);

  const Sums<Opaque> domain;
  const auto darts = dart_lengths(m, pieces.graph, graph.arcs.slice(), domain);
  external_by_vertex(m, pieces, darts, external_graphs(m, pieces, darts, {}, domain), {}, domain);
  cycles_by_arc(m, pieces.graph, dart_cycles(m, pieces, darts, {}, domain), graph.arc_count());
  any_negative_cycle(m, graph);
}

void subtract_too(M& m, const Graph<M, OpaqueDifference>& graph, const Decomposition<M>& pieces,
                  const PlaneGraph<M>& plane, const Array<M, FlowBounds<OpaqueDifference>>& bounds,
                  const Array<M, OpaqueDifference>& supplies) {
  planar_replacement_paths(m, graph, pieces, 0, 1);
  planar_feasible_flow(m, plane, plane_dual(m, plane), bounds, supplies);
}

}  // namespace pram::test
