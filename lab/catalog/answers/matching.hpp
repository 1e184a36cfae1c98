// A matching in a bipartite graph. What an algorithm does not find, it leaves empty.
#pragma once

#include <optional>

#include <pram/lab/catalog/algorithm.hpp>

namespace pram::lab {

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

}  // namespace pram::lab
