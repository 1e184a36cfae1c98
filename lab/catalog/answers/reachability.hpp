// What some sources reach, and the strongly connected components.
#pragma once

#include <pram/lab/catalog/answer.hpp>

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

}  // namespace pram::lab
