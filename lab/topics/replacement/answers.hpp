// Replacement paths, and the cycles through vertices.
#pragma once

#include <pram/lab/catalog/catalog.hpp>

namespace pram::lab {

// A shortest path, and the distance without each of its arcs.
struct ReplacementPathsAnswer {
  std::vector<Vertex> path;  // empty when the target is out of reach
  std::vector<Int128> replacement;
  Int128 second_shortest = unreachable;

  bool operator==(const ReplacementPathsAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

// For each step of a simple path, the lightest arc, or no_arc.
std::vector<ArcId> lightest_arcs_along(const InputGraph& graph, const std::vector<Vertex>& path);

void draw_replacement_paths(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

// The weight of the lightest cycle through each vertex.
struct VertexCyclesAnswer {
  std::vector<Int128> weights;

  bool operator==(const VertexCyclesAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

void draw_vertex_cycles(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

inline constexpr Problem replacement_paths_problem{
    .name = "replacement paths", .place = 90, .ends = Problem::Ends::source_and_target};

}  // namespace pram::lab
