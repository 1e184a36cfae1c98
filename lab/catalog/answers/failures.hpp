// Distances when an arc fails: the answers of an oracle, and the second paths of all pairs.
#pragma once

#include <pram/lab/catalog/answers/shortest_paths.hpp>
#include <pram/lab/catalog/job.hpp>

namespace pram::lab {

struct OracleAnswer {
  std::vector<Query> queries;
  std::vector<Int128> distances;  // one for each

  bool operator==(const OracleAnswer& other) const { return distances == other.distances; }
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

struct SecondPathsAnswer {
  AllPairsAnswer pairs;  // unreachable where there is at most one simple path

  bool operator==(const SecondPathsAnswer&) const = default;
  void json(JsonWriter& out) const { pairs.json(out); }
  void csv(CsvWriter& out) const { pairs.csv(out); }
  std::string summary(const SummaryWriter& words) const;
};

}  // namespace pram::lab
