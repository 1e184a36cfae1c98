// The pieces of a recursive decomposition, each with the distances around it.
#pragma once

#include <pram/lab/catalog/job.hpp>

namespace pram::lab {

struct ExternalPiece {
  Index parent = -1;             // an earlier piece; none for the first
  std::vector<ArcId> arcs;       // by their ids in the input, ascending
  std::vector<Vertex> vertices;  // those with an arc in the piece and one outside it, ascending
  std::vector<Int128> matrix;    // their distances without the piece's arcs, by rows

  bool operator==(const ExternalPiece&) const = default;
};

struct ExternalDistancesAnswer {
  std::vector<ExternalPiece> pieces;

  bool operator==(const ExternalDistancesAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

}  // namespace pram::lab
