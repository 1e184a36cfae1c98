// Shortest paths from one source or from all, or the negative cycle that rules them out.
#pragma once

#include <pram/lab/catalog/answers/kind.hpp>

namespace pram::lab {

struct SingleSourceAnswer {
  std::vector<Int128> distances;
  std::vector<Vertex> parents;

  bool operator==(const SingleSourceAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

struct AllPairsAnswer {
  std::vector<Int128> matrix;   // by rows
  std::vector<Vertex> parents;  // row u is a tree from u; empty when only distances are found

  bool operator==(const AllPairsAnswer&) const = default;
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

}  // namespace pram::lab
