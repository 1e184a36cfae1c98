// A flow, or the news that there is none. What an algorithm does not find, it leaves empty.
#pragma once

#include <optional>

#include <pram/lab/catalog/algorithm.hpp>

namespace pram::lab {

struct FlowAnswer {
  bool feasible = false;
  std::vector<Int128> flow;     // by the input's arc numbers
  int scale = 0;                // of `flow` and `value`
  std::optional<Int128> value;  // from the source to the target
  std::optional<Int128> cost;   // on the sum of `scale` and the weights' scale
  // By vertex. An arc with cost + price(tail) - price(head) above 0 is at its lower bound, and one
  // with less than 0 is full.
  std::vector<Int128> prices;
  // Vertices, ascending, whose supply cannot all leave; or the source's side of a minimum cut.
  std::vector<Vertex> cut;

  bool operator==(const FlowAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

void draw_flow(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

}  // namespace pram::lab
