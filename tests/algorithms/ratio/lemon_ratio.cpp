#include <pram/tests/algorithms/ratio/lemon_ratio.hpp>

#include <lemon/howard_mmc.h>
#include <lemon/smart_graph.h>

namespace pram::test {

// An arc of transit time t becomes a path of t arcs, which turns ratios into means.
SmallRatio lemon_ratio(int vertices, const std::vector<SmallArc>& arcs) {
  using Digraph = lemon::SmartDigraph;
  Digraph graph;
  Digraph::ArcMap<long> costs(graph);
  for (int v = 0; v < vertices; ++v) graph.addNode();
  for (const SmallArc& arc : arcs) {
    Digraph::Node at = Digraph::nodeFromId(arc.tail);
    for (int step = 1; step < arc.transit; ++step) {
      const Digraph::Node next = graph.addNode();
      costs.set(graph.addArc(at, next), 0);
      at = next;
    }
    costs.set(graph.addArc(at, Digraph::nodeFromId(arc.head)), arc.cost);
  }
  lemon::HowardMmc<Digraph, Digraph::ArcMap<long>> howard(graph, costs);
  if (!howard.run()) return {};
  return {howard.cycleCost(), howard.cycleSize()};
}

}  // namespace pram::test
