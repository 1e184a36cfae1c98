// Distances between all pairs, and one cycle with its weight.
#pragma once

#include <pram/lab/catalog/catalog.hpp>
#include <pram/lab/topics/sssp/answers.hpp>

namespace pram::lab {

struct AllPairsAnswer {
  std::vector<Int128> matrix;   // by rows
  std::vector<Vertex> parents;  // row u is a tree from u; empty when only distances are found

  bool operator==(const AllPairsAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

struct CycleAnswer {
  std::vector<Vertex> cycle;  // in the direction of its arcs, the first not repeated; may be empty
  Int128 weight = unreachable;

  bool operator==(const CycleAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

// The source's row, with a tree of the arcs that its distances make tight; or a negative cycle.
void draw_all_pairs(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

void draw_cycle(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);
// The same where no edge may be used twice.
void draw_undirected_cycle(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

inline constexpr Problem all_pairs_problem{
    .name = "all pairs", .place = 70, .offered_for_negative_weights = true, .draw = draw_all_pairs};
inline constexpr Problem cycles_problem{.name = "cycles", .place = 110};

}  // namespace pram::lab
