// Shortest paths from one source, or the negative cycle that rules them out.
#pragma once

#include <span>

#include <pram/lab/catalog/catalog.hpp>

namespace pram::lab {

struct SingleSourceAnswer {
  std::vector<Int128> distances;
  std::vector<Vertex> parents;

  bool operator==(const SingleSourceAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

struct NegativeCycleAnswer {
  std::vector<Vertex> cycle;

  bool operator==(const NegativeCycleAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

// " along a -> b -> c", for the job's target in a tree.
std::string way_to_target(const SummaryWriter& words, std::span<const Vertex> parents);

// For each vertex, the lightest arc into it from before[vertex], or no_arc.
std::vector<ArcId> lightest_arcs_into(const InputGraph& graph, const std::vector<Vertex>& before);

// Draws either kind.
void draw_shortest_paths(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

}  // namespace pram::lab
