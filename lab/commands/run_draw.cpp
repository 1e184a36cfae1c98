#include <pram/lab/commands/run_draw.hpp>

#include <pram/lab/catalog/drawing.hpp>
#include <pram/lab/commands/run_trace.hpp>
#include <pram/lab/support/atomic_file.hpp>
#include <pram/viz/graphviz.hpp>

namespace pram::lab {

void DrawRequest::declare(Command& command) {
  command.option({"--draw", "FILE", "draw the graph with the answer (.svg, .png, .pdf, .dot)"},
                 file);
}

void DrawRequest::require_drawable(const Algorithm& algorithm) const {
  if (file.empty()) return;
  viz::picture_format(file);
  if (!InputKind::graph.admits(algorithm.input_kind().first())) {
    throw BadInput("--draw needs a graph, and " + algorithm.name + " takes " +
                   algorithm.input_kind().description() +
                   "; --trace and `pram trace render` draw its run");
  }
  if (algorithm.marker() == nullptr) {
    throw BadInput("--draw has no picture for the answer of " + algorithm.name +
                   "; --trace and `pram trace render` draw its run");
  }
}

void DrawRequest::draw(const RunResult& result) const {
  if (file.empty()) return;
  viz::GraphDrawing drawing = drawing_of(result.algorithm, result.job, result.answer());
  drawing.title = title_of(result);
  const std::string dot = viz::graph_picture(drawing);
  write_file(file, viz::render_dot(dot, viz::picture_format(file)));
}

}  // namespace pram::lab
