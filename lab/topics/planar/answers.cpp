#include <pram/lab/topics/planar/answers.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/viz/graph_drawing.hpp>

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

void write_arc_ends(JsonWriter& out) {
  const InputGraph& graph = *out.job().input.graph;
  out.list("arcs", graph.arc_count(), [&](Index arc) {
    return out.labels({graph.tails[arc], graph.heads[arc]});
  });
}

void ArcCyclesAnswer::json(JsonWriter& out) const {
  write_arc_ends(out);
  out.list("weights", std::ssize(weights), [&](Index arc) { return out.weight(weights[arc]); });
}

void ArcCyclesAnswer::csv(CsvWriter& out) const {
  const InputGraph& graph = *out.job().input.graph;
  out.row({"tail", "head", "weight"});
  for (Index arc = 0; arc < std::ssize(weights); ++arc) {
    out.row({out.label(graph.tails[arc]), out.label(graph.heads[arc]), out.weight(weights[arc])});
  }
}

std::string ArcCyclesAnswer::summary(const SummaryWriter& words) const {
  std::vector<Int128> closed = weights;
  std::erase(closed, unreachable);
  if (closed.empty()) return "no cycle";
  const auto [least, most] = std::ranges::minmax(closed);
  return fmt::format("{} of {} arcs lie on a cycle; their lightest weigh from {} to {}",
                     closed.size(), weights.size(), words.weight(least), words.weight(most));
}

void draw_arc_cycles(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  for (Index i = 0; const Int128 weight : answer.as<ArcCyclesAnswer>().weights) {
    viz::DrawnArc& arc = drawing.arcs[i++];
    if (weight == unreachable) continue;
    arc.mark = viz::Mark::answer;
    arc.label += " (" + SummaryWriter(job).weight(weight) + ")";
  }
  drawing.legend = {"Blue: arcs on a cycle."};
  if (drawing.has_labels()) drawing.legend[0] += " In brackets: the weight of the lightest.";
}

}  // namespace pram::lab
