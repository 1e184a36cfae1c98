// Loading an input graph into a machine.
#pragma once

#include <vector>

#include <pram/algorithms/graph/graph.hpp>
#include <pram/lab/inputs/input.hpp>
#include <pram/sim/load.hpp>

namespace pram::lab {

// The arcs by tail, and otherwise in the input's order.
struct RowOrder {
  std::vector<ArcId> offsets;
  std::vector<ArcId> ids;  // by position
};

RowOrder row_order(const InputGraph& input);

// convert(scaled) makes a weight; by default W is a Weight whose word holds every entry.
template <class W>
struct ToWeight {
  W operator()(Int128 scaled) const { return W(static_cast<decltype(W().word())>(scaled)); }
};

template <CellValue W, Machine M, class Convert = ToWeight<W>>
Graph<M, W> load_graph(M& m, const InputGraph& input, const Convert& convert = {}) {
  const RowOrder order = row_order(input);
  return {.offsets = load(m, "offsets", order.offsets),
          .arcs = load(m, "arcs", input.arc_count(), [&](Index i) {
            return Arc<W>{input.heads[order.ids[i]], convert(input.weights[order.ids[i]])};
          })};
}

// Adds the arc ids, and each optional column that the input has, each on its own decimal scale.
template <CellValue W, Machine M, class Convert = ToWeight<W>>
void load_columns(M& m, const InputGraph& input, Graph<M, W>& graph, const Convert& convert = {}) {
  const RowOrder order = row_order(input);
  const auto by_position = [&](const char* name, const Column& column) {
    return load(m, name, column.size(), [&](Index i) { return convert(column[order.ids[i]]); });
  };
  std::vector<ArcId> position(order.ids.size());
  for (ArcId i = 0; i < input.arc_count(); ++i) position[order.ids[i]] = i;

  graph.ids = load(m, "arc ids", order.ids);
  graph.twins = load(m, "twins", std::ssize(input.twins), [&](Index i) {
    const ArcId twin = input.twins[order.ids[i]];
    return twin == no_arc ? no_arc : position[twin];
  });
  graph.transit = by_position("transit", input.transit);
  graph.lower_bounds = by_position("lower bounds", input.lower_bounds);
  graph.capacities = by_position("capacities", input.capacities);
  graph.supplies = load(m, "supplies", input.supplies.size(),
                        [&](Index v) { return convert(input.supplies[v]); });
}

}  // namespace pram::lab
