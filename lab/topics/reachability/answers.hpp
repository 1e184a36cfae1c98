// What some sources reach, the strongly connected components, and distances without a tree.
#pragma once

#include <pram/lab/catalog/catalog.hpp>

namespace pram::lab {

struct ReachedAnswer {
  std::vector<Vertex> origins;  // by vertex: a source that reaches it, or no_vertex

  std::vector<Vertex> reached() const;

  bool operator==(const ReachedAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

struct ComponentsAnswer {
  std::vector<Vertex> lowest;  // by vertex: the first vertex of its component

  // In the order of their first vertices.
  std::vector<std::vector<Vertex>> components() const;

  bool operator==(const ComponentsAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

// Distances from one source without a tree, as limited and approximate searches give them.
struct DistancesAnswer {
  std::vector<Int128> distances;  // `unreachable` also beyond a limit

  bool operator==(const DistancesAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

void draw_reached(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);
void draw_components(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);
void draw_distances(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

inline constexpr Problem limited_problem{
    .name = "limited or approximate", .place = 30, .ends = Problem::Ends::source};
inline constexpr Problem reachability_problem{
    .name = "reachability", .place = 50, .ends = Problem::Ends::source};
inline constexpr Problem components_problem{.name = "components", .place = 60};

}  // namespace pram::lab
