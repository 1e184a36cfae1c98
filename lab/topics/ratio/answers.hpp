// A cycle of minimum cost-to-time ratio, with the potential that attests it.
#pragma once

#include <optional>

#include <pram/lab/catalog/catalog.hpp>

namespace pram::lab {

// A cycle's total cost and total time, each on its column's scale. No cycle has the time 0.
struct CycleTotals {
  Int128 cost = 0;
  Int128 transit = 0;

  bool operator==(const CycleTotals&) const = default;
};

// The least ratio fell to this with the insertion of arc number `arcs`, counting from 1.
struct RatioRecord {
  Index arcs = 0;
  CycleTotals totals;

  bool operator==(const RatioRecord&) const = default;
};

struct RatioCycleAnswer {
  CycleTotals totals;
  std::vector<ArcId> cycle;
  std::vector<Int128> potential;  // times totals.transit; empty when there is no cycle
  std::optional<std::vector<RatioRecord>> history;  // of an incremental algorithm

  bool operator==(const RatioCycleAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

// On the column's scale; 1 where the input has no transit times.
inline Int128 transit_of(const InputGraph& graph, Index arc) {
  return graph.transit.empty() ? 1 : graph.transit[arc];
}

// In the input's units and lowest terms, such as "7118/5" or "-3"; "none" for no cycle.
std::string ratio_text(const InputGraph& graph, const CycleTotals& totals);

void draw_ratio_cycle(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

inline constexpr Problem ratio_cycle_problem{.name = "ratio cycle", .place = 130};

}  // namespace pram::lab
