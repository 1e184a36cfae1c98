// Shortest paths whose lengths are lists of weights or of exponents.
#pragma once

#include <pram/algorithms/exotic/detail/path_trees.hpp>
#include <pram/lab/catalog/catalog.hpp>

namespace pram::lab {

// The lists can have n² entries together, so they stay the trees of ExoticPaths until they are
// used.
struct ExoticPathsAnswer {
  struct Term {
    Int128 weight;
    Index count;

    auto operator<=>(const Term&) const = default;
  };
  static constexpr TreeId no_tree = -1;

  PathRule rule = PathRule::lex_bottleneck;
  std::vector<Vertex> parents;
  std::vector<TreeId> trees;  // by vertex
  std::vector<Subtrees> pairs;
  std::vector<Int128> weights;
  std::vector<Index> leaves;
  Index height = 0;

  bool reached(Index v) const { return trees[v] != no_tree; }
  // Of a reached vertex, the largest weight first.
  std::vector<Term> distance(Index v) const;

  bool operator==(const ExoticPathsAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

void draw_exotic_paths(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

inline constexpr Problem exotic_weights_problem{
    .name = "exotic weights", .place = 40, .ends = Problem::Ends::source};

}  // namespace pram::lab
