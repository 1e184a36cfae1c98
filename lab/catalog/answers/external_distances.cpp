#include <pram/lab/catalog/answers/external_distances.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/lab/catalog/answers/arc_cycles.hpp>

namespace pram::lab {

void ExternalDistancesAnswer::json(JsonWriter& out) const {
  write_arc_ends(out);
  out.list("pieces", std::ssize(pieces), [&](Index i) {
    const ExternalPiece& piece = pieces[i];
    const Index b = std::ssize(piece.vertices);
    const auto row = [&](Index u) {
      return json_list(b, [&](Index v) { return out.weight(piece.matrix[u * b + v]); });
    };
    return fmt::format(
        R"({{"parent": {}, "arcs": {}, "vertices": {}, "matrix": {}}})",
        piece.parent < 0 ? "null" : std::to_string(piece.parent),
        json_list(std::ssize(piece.arcs), [&](Index j) { return std::to_string(piece.arcs[j]); }),
        out.labels(piece.vertices), json_list(b, row));
  });
}

void ExternalDistancesAnswer::csv(CsvWriter& out) const {
  out.row({"piece", "from", "to", "distance"});
  for (Index i = 0; i < std::ssize(pieces); ++i) {
    for (Index cell = 0; const Vertex u : pieces[i].vertices) {
      for (const Vertex v : pieces[i].vertices) {
        out.row(
            {std::to_string(i), out.label(u), out.label(v), out.weight(pieces[i].matrix[cell++])});
      }
    }
  }
}

std::string ExternalDistancesAnswer::summary(const SummaryWriter&) const {
  if (pieces.size() == 1) return "one piece, the whole graph, with nothing outside it";
  std::size_t widest = 0;
  std::size_t entries = 0;
  for (const ExternalPiece& piece : pieces) {
    widest = std::max(widest, piece.vertices.size());
    entries += piece.matrix.size();
  }
  return fmt::format("{} pieces with up to {} boundary vertices, and {} external distances in all",
                     pieces.size(), widest, entries);
}

}  // namespace pram::lab
