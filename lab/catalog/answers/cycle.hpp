// One cycle with its weight, or the finding that there is none.
#pragma once

#include <pram/lab/catalog/job.hpp>

namespace pram::viz {
struct GraphDrawing;
}

namespace pram::lab {

struct CycleAnswer {
  std::vector<Vertex> cycle;  // in the direction of its arcs, the first not repeated; may be empty
  Int128 weight = unreachable;

  bool operator==(const CycleAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

// For Algorithm::draw.
void draw_cycle(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);
// The same where no edge may be used twice.
void draw_undirected_cycle(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

}  // namespace pram::lab
