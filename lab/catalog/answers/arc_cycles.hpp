// The weight of the lightest cycle through each arc.
#pragma once

#include <pram/lab/catalog/job.hpp>

namespace pram::viz {
struct GraphDrawing;
}

namespace pram::lab {

struct ArcCyclesAnswer {
  std::vector<Int128> weights;  // in the input's order

  bool operator==(const ArcCyclesAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

// The field `arcs`: the tail and head of each, since a reader makes two of an undirected edge.
void write_arc_ends(JsonWriter& out);

void draw_arc_cycles(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

}  // namespace pram::lab
