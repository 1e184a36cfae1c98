// Flows and matchings.
#pragma once

#include <optional>

#include <pram/lab/catalog/catalog.hpp>

namespace pram::lab {

// A flow, or the news that there is none. What an algorithm does not find, it leaves empty.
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

// A matching in a bipartite graph. What an algorithm does not find, it leaves empty.
struct MatchingAnswer {
  bool feasible = false;       // it covers all that the problem asks for
  std::vector<ArcId> arcs;     // by the input's numbers, ascending
  std::optional<Int128> cost;  // of these arcs, even if they are too few
  // By vertex, and `unreachable` for one on the other side. No arc costs less than the prices of
  // its ends together, and a matched arc costs just that.
  std::vector<Int128> left_prices;
  std::vector<Int128> right_prices;
  // When infeasible: as many vertices as `arcs`, and every arc has an end among them.
  std::vector<Vertex> left_cover;
  std::vector<Vertex> right_cover;

  bool operator==(const MatchingAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

void draw_matching(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

// The source and the sink that a DIMACS file names.
inline void take_flow_ends(const Request&, Job& job) {
  job.source = job.input.graph->flow_source.value_or(0);
  job.target = job.input.graph->flow_target;
}

inline constexpr Problem flow_problem{.name = "flow and matching", .place = 140};
inline constexpr Problem max_flow_problem{.name = "maximum flow",
                                          .place = 150,
                                          .ends = Problem::Ends::source_and_target,
                                          .prepare = take_flow_ends};

}  // namespace pram::lab
