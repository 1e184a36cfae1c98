// A shortest path, and the distance without each of its arcs.
#pragma once

#include <pram/lab/catalog/job.hpp>

namespace pram::viz {
struct GraphDrawing;
}

namespace pram::lab {

struct ReplacementPathsAnswer {
  std::vector<Vertex> path;  // empty when the target is out of reach
  std::vector<Int128> replacement;
  Int128 second_shortest = unreachable;

  bool operator==(const ReplacementPathsAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

void draw_replacement_paths(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

}  // namespace pram::lab
