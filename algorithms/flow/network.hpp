// A minimum-cost flow problem and its answer.
#pragma once

#include <pram/algorithms/graph/ids.hpp>
#include <pram/sim/dsl.hpp>

namespace pram {

using Amount = Int128;  // of flow

template <CellValue W>
struct FlowArc {
  Vertex tail;
  Vertex head;
  W cost;
  Amount lower;
  Amount capacity;  // at least `lower`

  void show(auto field) const {
    field(tail);
    field(head);
    field(cost);
  }
};

// Loops, parallel arcs and negative cycles are allowed.
template <Machine M, CellValue W>
struct FlowNetwork {
  Array<M, FlowArc<W>> arcs;
  Array<M, Amount> supplies;  // by vertex; a demand is negative
};

template <Machine M, CellValue W>
struct MinCostFlow {
  bool feasible = false;
  Array<M, Amount> flow;  // by arc
  Int128 cost = 0;
  // An arc with cost + prices[tail] - prices[head] above 0 is at its lower bound, and one with less
  // than 0 is full.
  Array<M, W> prices;
  // When infeasible: vertices whose supply cannot all leave, or all if the supplies do not sum to
  // 0.
  Array<M, Index> cut;
};

}  // namespace pram
