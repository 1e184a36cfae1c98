#include <pram/viz/trace/picture.hpp>

#include <algorithm>
#include <map>
#include <memory>
#include <set>

#include <fmt/core.h>

#include <pram/sim/errors.hpp>
#include <pram/viz/escape.hpp>
#include <pram/viz/trace/wires.hpp>
#include <pram/viz/wording.hpp>

namespace pram::viz {
namespace {

using traces::Operation;
using traces::Trace;

constexpr Size paper{1700, 1350};
constexpr Size folded_page{1300, 1400};
constexpr double narrowest = 480;
constexpr Index few_wires = 80;
constexpr std::size_t most_wires = 600;
constexpr std::size_t most_inputs = 16;

std::unique_ptr<Layout> fitting_layout(const Outline& outline, const Cells& cells,
                                       const Captions& captions) {
  std::unique_ptr<Layout> layout;
  for (const Folding& folding : foldings()) {
    std::optional<Sequence> pieces = fold(outline, cells, folding);
    if (!pieces) continue;
    layout = std::make_unique<Layout>(std::move(*pieces), captions);
    const Size room = layout->is_folded() ? folded_page : paper;
    if (layout->size().width <= room.width && layout->size().height <= room.height) break;
  }
  return layout;
}

// A cell that the run reads before it writes it.
struct InputCell {
  const Operation* first_read = nullptr;
  std::set<Id> readers;
};

std::vector<InputCell> input_cells(const Trace& trace, const Cells& words) {
  using Cell = std::pair<Id, Index>;
  std::set<std::tuple<Id, std::string, Index>> supplied;
  if (trace.operations.empty()) return {};
  for (const traces::DataEdge& edge : trace.data) {
    supplied.emplace(edge.to, trace.array_names[edge.name], edge.index);
  }
  std::map<Cell, InputCell> inputs;
  std::map<Cell, Id> writer;
  for (Id node = 0; node < trace.size(); ++node) {
    for (const Operation& operation : words.operations_of({node, node + 1})) {
      const Cell cell{operation.array, operation.index};
      if (operation.writes()) writer[cell] = node;
      if (!operation.reads() || (writer.contains(cell) && writer[cell] == node) ||
          supplied.contains({node, trace.arrays[cell.first].name, cell.second})) {
        continue;
      }
      inputs.try_emplace(cell, InputCell{&operation}).first->second.readers.insert(node);
    }
  }
  std::vector<InputCell> cells;
  if (inputs.size() > most_inputs) return cells;
  cells.reserve(inputs.size());
  for (auto& [cell, input] : inputs) cells.push_back(std::move(input));
  return cells;
}

bool has_few_wires(const Trace& trace) {
  const auto is_seen = [&](const traces::DataEdge& edge) {
    const Id kernel = trace.closed_kernel(edge.to);
    return kernel == none || kernel != trace.closed_kernel(edge.from);
  };
  return std::ranges::count_if(trace.data, is_seen) <= few_wires;
}

class TraceDrawing {
 public:
  TraceDrawing(const Outline& outline, DataEdges data_edges)
      : trace_(outline.trace),
        timing_(outline.timing),
        cells_(trace_),
        captions_(outline, cells_),
        layout_(fitting_layout(outline, cells_, captions_)),
        wired_(data_edges == DataEdges::show || (data_edges == DataEdges::if_few &&
                                                 !layout_->is_folded() && has_few_wires(trace_))) {
    if (!wired_) return;
    inputs_ = input_cells(trace_, cells_);
    if (!inputs_.empty() || !trace_.data.empty()) layout_->make_room_for_wires();
  }

  std::string draw() {
    canvas_.heading(title_of(trace_), figures_of(timing_));
    double top = Canvas::heading_height;
    if (trace_.stop) {
      const std::string& message = trace_.stop->message;
      const std::string cause =
          message.substr(0, std::min(message.find(" of the "), message.find('\n')));
      canvas_.text({0, top - 4}, {"Stopped: " + shortened(cause, 90), 13, colour::ink, true},
                   Align::left);
      top += 22;
    }
    const double inputs_top = top + 4;
    top += inputs_.empty() ? 20 : 62;
    // Beside each box there is room for the wires from the input to pass.
    const double for_inputs = std::min(paper.width, 140. * static_cast<double>(inputs_.size()));
    const Rect area{std::max(Text{grouped(timing_.depth), 10}.width() + 24, 48.), top,
                    std::max({layout_->size().width, narrowest, for_inputs}),
                    layout_->size().height};
    boxes_ = layout_->draw(canvas_, area);
    const bool has_wires = wired_ && draw_data(area, inputs_top);
    draw_legend({0, area.bottom() + 36}, has_wires ? Wires::some : Wires::absent);
    return canvas_.dot();
  }

 private:
  enum class Wires { some, absent };

  // A stack of iterations spans its whole loop, so the boxes drawn beside it take precedence.
  std::vector<int> box_by_node() const {
    std::vector<int> box(trace_.nodes.size(), -1);
    for (int i = static_cast<int>(boxes_.size()) - 1; i >= 0; --i) {
      std::fill(box.begin() + boxes_[i].nodes.begin, box.begin() + boxes_[i].nodes.end, i);
    }
    return box;
  }

  bool draw_data(const Rect& area, double inputs_top) {
    const std::vector<int> box = box_by_node();
    std::set<Wire> wires;
    const auto connect = [&](int from, int to) {
      if (from >= 0 && to >= 0 && from != to) wires.insert({std::size_t(from), std::size_t(to)});
    };
    for (const traces::DataEdge& edge : trace_.data) connect(box[edge.from], box[edge.to]);
    const double pitch = area.width / static_cast<double>(std::max<std::size_t>(inputs_.size(), 1));
    double x = area.left + pitch / 2;
    for (const InputCell& input : inputs_) {
      for (const Id reader : input.readers) connect(static_cast<int>(boxes_.size()), box[reader]);
      draw_input(*input.first_read, {x, inputs_top + 17});
      x += pitch;
    }
    if (wires.size() > most_wires) {
      throw BadInput(
          fmt::format("{} data edges would cover this picture; trace one phase or a smaller input",
                      wires.size()));
    }
    draw_wires(canvas_, boxes_, {wires.begin(), wires.end()}, area);
    return !wires.empty();
  }

  void draw_input(const Operation& read, Point centre) {
    const Text value{shortened(cells_.value(read, read.value), 18), 14, colour::ink, true};
    const Text name{captions_.cell(read), 10, colour::muted};
    const Rect rect = Rect::around(centre, std::max({value.width(), name.width(), 36.}) + 12, 36);
    boxes_.push_back(
        {rect, canvas_.shape(rect, {Shape::square, colour::pale_blue, {colour::blue, 1}})});
    canvas_.text({centre.x, centre.y - 9}, name);
    canvas_.text({centre.x, centre.y + 7}, value);
  }

  void draw_legend(Point at, Wires wires) {
    Legend legend(canvas_, at, canvas_.right());
    canvas_.shape(legend.add("sequential code"), plain_box);
    canvas_.shape(legend.add("critical path"), critical_box);
    if (layout_->has_bands()) {
      canvas_.shape(legend.add("parallel loop"), band_look);
    } else {
      legend.add_line("fork and join", control_pen);
    }
    if (layout_->has_kernels()) {
      canvas_.shape(legend.add("kernel of the library"),
                    {Shape::square, plain_box.fill, plain_box.pen});
    }
    if (layout_->has_dots()) {
      canvas_.shape(Rect::around(legend.add("one operation").centre(), 8, 8),
                    {Shape::circle, colour::muted, plain_box.pen});
    }
    if (wires == Wires::some) {
      const Rect room = legend.add("from a write to its read");
      const Point from{room.left, room.centre().y};
      canvas_.arrow(Canvas::nowhere, Canvas::nowhere, {from, from, from, {room.right(), from.y}},
                    data_pen);
    }
    if (!inputs_.empty()) {
      canvas_.shape(legend.add("input"), {Shape::square, colour::pale_blue, {colour::blue, 1}});
    }
    if (layout_->has_frames()) {
      canvas_.shape(legend.add("phase"), {.fill = colour::panel, .pen = {colour::faint, 1}});
    }
    if (layout_->is_folded()) {
      const Rect room = legend.add("folded");
      const Rect front{room.left, room.top - 2, room.width - 7, room.height - 3};
      draw_sheets(canvas_, front, plain_box);
      canvas_.shape(front, plain_box);
    }
  }

  const Trace& trace_;
  const traces::Timing& timing_;
  Cells cells_;
  Captions captions_;
  std::unique_ptr<Layout> layout_;
  bool wired_;
  std::vector<InputCell> inputs_;
  std::vector<PlacedBox> boxes_;
  Canvas canvas_;
};

// Another program's trace may be any acyclic graph. Graphviz lays that out itself.
std::string plain_graph(const Trace& trace, const traces::Timing& timing, DataEdges data_edges) {
  if (trace.size() > 300 || trace.control.size() + trace.data.size() > most_wires) {
    throw BadInput(
        "the trace is too large to draw whole, and cannot be folded because its control "
        "edges do not follow its loops");
  }
  std::string dot = fmt::format(
      "digraph pram {{\ngraph [label={},labelloc=t,fontname=Helvetica];\n"
      "node [shape=box,style=\"rounded,filled\",fontname=Helvetica];\n",
      dot_string(title_of(trace) + '\n' + figures_of(timing)));
  for (Id node = 0; node < trace.size(); ++node) {
    const Look& look = timing.critical[node] ? critical_box : plain_box;
    dot += fmt::format("n{} [label=\"work {}\",fillcolor=\"{}\",color=\"{}\",penwidth={}];\n", node,
                       trace.nodes[node].work, look.fill, look.pen.colour, look.pen.width);
  }
  for (const auto& edge : trace.control) {
    dot += fmt::format("n{} -> n{} [color=\"{}\"];\n", edge.from, edge.to, colour::muted);
  }
  for (const auto& edge : trace.data) {
    if (data_edges == DataEdges::hide) break;
    dot +=
        fmt::format("n{} -> n{} [color=\"{}\",style=dashed];\n", edge.from, edge.to, colour::blue);
  }
  return dot + "}\n";
}

}  // namespace

std::string trace_picture(const Trace& trace, DataEdges data_edges) {
  const traces::Timing timing = traces::timing_of(trace);
  const Outline outline(trace, timing);
  if (!outline.is_nested()) return plain_graph(trace, timing, data_edges);
  return TraceDrawing(outline, data_edges).draw();
}

}  // namespace pram::viz
