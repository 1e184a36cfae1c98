// Distances when an arc fails: the answers of an oracle, and the second paths of all pairs.
#pragma once

#include <pram/lab/catalog/catalog.hpp>
#include <pram/lab/topics/apsp/answers.hpp>

namespace pram::lab {

// The distance from `from` to `to` without the lightest arc from `tail` to `head`.
struct Query {
  Vertex from;
  Vertex to;
  Vertex tail;
  Vertex head;
};

// The file of --queries has four labels to a line, apart by blanks, tabs or commas; one with blanks
// may stand in quotes. Throws BadInput with the line of a fault.
void read_queries(const Request& request, Job& job);
// Null when the user gave none.
inline const std::vector<Query>* given_queries(const Job& job) {
  return std::any_cast<std::vector<Query>>(&job.queries);
}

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

inline constexpr Problem failure_oracle_problem{
    .name = "failure oracle", .place = 80, .prepare = read_queries};
inline constexpr Problem second_paths_problem{.name = "all second paths", .place = 100};

}  // namespace pram::lab
