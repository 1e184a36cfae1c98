#include <pram/lab/catalog/answers/vertex_cycles.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/viz/graph_drawing.hpp>

namespace pram::lab {

void VertexCyclesAnswer::json(JsonWriter& out) const {
  out.by_label("weights", [&](Index v) { return out.weight(weights[v]); });
}

void VertexCyclesAnswer::csv(CsvWriter& out) const {
  out.row({"vertex", "weight"});
  for (Index v = 0; v < std::ssize(weights); ++v) out.row({out.label(v), out.weight(weights[v])});
}

std::string VertexCyclesAnswer::summary(const SummaryWriter& words) const {
  std::vector<Int128> found = weights;
  std::erase(found, unreachable);
  if (found.empty()) return "no cycle";
  return fmt::format("{} of {} vertices lie on a cycle; their lightest weigh from {} to {}",
                     found.size(), weights.size(), words.weight(std::ranges::min(found)),
                     words.weight(std::ranges::max(found)));
}

void draw_vertex_cycles(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  for (Index v = 0; const Int128 weight : answer.as<VertexCyclesAnswer>().weights) {
    viz::DrawnVertex& vertex = drawing.vertices[v++];
    vertex.mark = weight == unreachable ? viz::Mark::absent : viz::Mark::answer;
    vertex.note = SummaryWriter(job).weight(weight);
  }
  drawing.legend = {"Blue: vertices on a cycle."};
  if (drawing.has_labels()) drawing.legend[0] += " Below each name: the weight of its lightest.";
}

}  // namespace pram::lab
