#include <pram/lab/hunt/specimen.hpp>

#include <algorithm>
#include <sstream>

#include <pram/lab/inputs/read.hpp>
#include <pram/lab/inputs/write.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab::hunt {
namespace {

Int narrowed(const Column& column, Index i, Int absent = 0) {
  if (column.largest_magnitude() > largest_number) {
    throw BadInput("a hunt takes numbers up to 2^60");
  }
  return column.empty() ? absent : static_cast<Int>(column[i]);
}

Part part_of(const Input& input) {
  const InputKind kind = input.kind().first();
  Part part{.scale = input.numbers().scale(), .width = input.width};
  if (!input.graph) {
    if (kind == InputKind::string) part.form = Part::Form::letters;
    if (kind == InputKind::matrix) part.form = Part::Form::matrix;
    for (Index i = 0; i < input.sequence.size(); ++i) {
      part.values.push_back(narrowed(input.sequence, i));
    }
    return part;
  }
  const InputGraph& graph = *input.graph;
  part.form = kind == InputKind::tree ? Part::Form::tree : Part::Form::graph;
  part.vertices = graph.vertex_count();
  part.undirected = !graph.twins.empty();
  part.has_transit = !graph.transit.empty();
  part.has_capacities = !graph.capacities.empty();
  for (Index arc = 0; arc < graph.arc_count(); ++arc) {
    if (part.undirected && graph.twins[arc] < arc) continue;
    part.edges.push_back({graph.tails[arc], graph.heads[arc], narrowed(graph.weights, arc),
                          narrowed(graph.transit, arc, 1), narrowed(graph.lower_bounds, arc),
                          narrowed(graph.capacities, arc, 1)});
  }
  for (Index v = 0; v < graph.supplies.size(); ++v) {
    part.supplies.push_back(narrowed(graph.supplies, v));
  }
  return part;
}

// An undirected edge stands once.
InputGraph listed_graph(const Part& part) {
  InputGraph graph{.labels = Labels::numbered(part.vertices, 1),
                   .weights = Column::on_scale(part.scale)};
  for (const Edge& edge : part.edges) {
    graph.tails.push_back(static_cast<Vertex>(edge.tail));
    graph.heads.push_back(static_cast<Vertex>(edge.head));
    graph.weights.push_back(edge.weight);
    if (part.has_transit) graph.transit.push_back(edge.transit);
    if (!part.has_capacities) continue;
    graph.lower_bounds.push_back(edge.lower);
    graph.capacities.push_back(edge.capacity);
  }
  for (const Int supply : part.supplies) graph.supplies.push_back(supply);
  return graph;
}

std::string text_of_part(const Part& part, const InputKind& kind) {
  Input input{.sequence = Column::on_scale(part.scale), .width = part.width, .declared_kind = kind};
  if (part.is_graph()) input.graph = listed_graph(part);
  for (const Int value : part.values) input.sequence.push_back(value);
  std::ostringstream out;
  write_input(out, input, WrittenFormat::dimacs);
  std::string text = std::move(out).str();
  // With lines of edges for those of arcs, the file needs no --undirected.
  for (auto at = text.find("\na "); part.undirected && at != std::string::npos;
       at = text.find("\na ", at)) {
    text[at + 1] = 'e';
  }
  return text;
}

}  // namespace

std::vector<Int> Part::numbers() const {
  std::vector<Int> all = values;
  all.reserve(values.size() + edges.size());
  for (const Edge& edge : edges) all.push_back(edge.weight);
  return all;
}

void Part::set_numbers(const std::vector<Int>& numbers) {
  if (!is_graph()) values = numbers;
  for (std::size_t i = 0; i < edges.size(); ++i) edges[i].weight = numbers[i];
}

Index Specimen::bulk() const {
  Index bulk = 0;
  for (const Part& part : parts) bulk += part.vertices + part.arcs() + std::ssize(part.values);
  return bulk;
}

Int Specimen::largest_magnitude() const {
  Int largest = 0;
  for (const Part& part : parts) {
    for (const Int number : part.numbers()) largest = std::max(largest, std::abs(number));
  }
  return largest;
}

std::vector<Part> parts_of(const Input& input) {
  std::vector<Part> parts(1, part_of(input));
  if (input.second) parts.push_back(part_of(*input.second));
  return parts;
}

std::string text_of(const std::vector<Part>& parts, const InputKind& kind) {
  std::string text = text_of_part(parts[0], kind.first());
  if (kind.second == nullptr) return text;
  if (kind != InputKind::string.paired_with(InputKind::string)) text += '\n';
  return text + text_of_part(parts[1], *kind.second);
}

Input input_of(const std::vector<Part>& parts, const InputKind& kind, const std::string& name) {
  return read_text(text_of(parts, kind), name, {.kind = kind});
}

}  // namespace pram::lab::hunt
