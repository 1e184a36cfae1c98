#include <pram/lab/inputs/arc_order.hpp>

#include <algorithm>
#include <tuple>

namespace pram::lab {

void list_arcs_by_turn(InputGraph& graph, const ArcTurn& turn) {
  std::vector<std::tuple<Vertex, Index, ArcId, Vertex>> arcs;
  arcs.reserve(graph.arc_count());
  for (ArcId id = 0; id < graph.arc_count(); ++id) {
    arcs.emplace_back(graph.tails[id], turn(graph.tails[id], graph.heads[id]), id, graph.heads[id]);
  }
  std::sort(arcs.begin(), arcs.end());
  for (Index i = 0; i < graph.arc_count(); ++i) {
    std::tie(graph.tails[i], std::ignore, std::ignore, graph.heads[i]) = arcs[i];
  }
  for (Column* column : {&graph.weights, &graph.transit, &graph.lower_bounds, &graph.capacities}) {
    if (column->empty()) continue;
    Column listed = Column::on_scale(column->scale());
    listed.reserve(graph.arc_count());
    for (const auto& [tail, rank, id, head] : arcs) listed.push_back((*column)[id]);
    *column = std::move(listed);
  }
}

ArcTurn winding_turn(Index side) {
  return [side](Vertex tail, Vertex head) -> Index {
    if (head / side != tail / side) return head < tail ? 1 : 3;
    return (head > tail) == (tail / side % 2 == 0) ? 2 : 0;
  };
}

}  // namespace pram::lab
