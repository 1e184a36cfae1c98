// The weight of the lightest cycle through each vertex.
#pragma once

#include <pram/lab/catalog/job.hpp>

namespace pram::viz {
struct GraphDrawing;
}

namespace pram::lab {

struct VertexCyclesAnswer {
  std::vector<Int128> weights;

  bool operator==(const VertexCyclesAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

void draw_vertex_cycles(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

}  // namespace pram::lab
