// External distances, and the cycles through arcs that they give.
#pragma once

#include <pram/lab/catalog/catalog.hpp>

namespace pram::lab {

struct ExternalPiece {
  Index parent = -1;             // an earlier piece; none for the first
  std::vector<ArcId> arcs;       // by their ids in the input, ascending
  std::vector<Vertex> vertices;  // those with an arc in the piece and one outside it, ascending
  std::vector<Int128> matrix;    // their distances without the piece's arcs, by rows

  bool operator==(const ExternalPiece&) const = default;
};

// The pieces of a recursive decomposition, each with the distances around it.
struct ExternalDistancesAnswer {
  std::vector<ExternalPiece> pieces;

  bool operator==(const ExternalDistancesAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

// The weight of the lightest cycle through each arc.
struct ArcCyclesAnswer {
  std::vector<Int128> weights;  // in the input's order

  bool operator==(const ArcCyclesAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

// The field `arcs`: the tail and head of each, since a reader makes two of an undirected edge.
void write_arc_ends(JsonWriter& out);

void draw_arc_cycles(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

inline constexpr Problem external_distances_problem{.name = "external distances", .place = 120};

}  // namespace pram::lab
