#include <pram/lab/inputs/formats/attributed_graph.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numbers>

#include <pram/lab/inputs/limits.hpp>

namespace pram::lab {
namespace {

// Takes the next number of a text such as "[6.04,50.76]" or "460,193!".
std::optional<double> take_coordinate(std::string_view& text) {
  text.remove_prefix(std::min(text.find_first_not_of("[(, +\t\n"), text.size()));
  double value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  text.remove_prefix(end - text.begin());
  return error == std::errc() && std::abs(value) < 1e100 ? std::optional(value) : std::nullopt;
}

}  // namespace

Vertex AttributedGraph::declare_vertex(std::string_view label) {
  const Vertex v = reader_.named_vertex(label);
  rank_.resize(reader_.graph.vertex_count(), no_vertex);
  if (rank_[v] != no_vertex) {
    reader_.text.fail("a second node has the id {}; give each its own", shown(label));
  }
  rank_[v] = declared_++;
  return v;
}

void AttributedGraph::describe_vertex(Vertex v, const Attributes& attributes) {
  const auto own = [&]() -> Description& {
    if (v >= std::ssize(descriptions_)) descriptions_.resize(v + 1);
    return descriptions_[v];
  };
  for (const auto& [key, value] : attributes) {
    std::string_view text = trimmed(value);
    if (text.empty()) continue;
    if (place_among(key, "label name")) own().name = text;
    if (place_among(key, "x lon lng longitude pos position")) own().x = take_coordinate(text);
    if (place_among(key, "y lat latitude pos position")) own().y = take_coordinate(text);
    geographic_ = geographic_ || place_among(key, "lat latitude");
  }
}

// Coordinates count only if every vertex has them. A name that several share gets their labels.
void AttributedGraph::pass_on_descriptions() {
  InputGraph& graph = reader_.graph;
  std::vector<Description> all(graph.vertex_count());
  std::map<std::string, Index> uses;
  for (Vertex v = 0; v < std::ssize(descriptions_); ++v) {
    if (!descriptions_[v].name.empty()) ++uses[descriptions_[v].name];
    all[declared_ > 0 ? rank_[v] : v] = std::move(descriptions_[v]);
  }
  for (Vertex v = 0; !uses.empty() && v < std::ssize(all); ++v) {
    const std::string& name = all[v].name;
    graph.names.push_back(name.empty()      ? graph.labels[v]
                          : uses[name] == 1 ? name
                                            : fmt::format("{} ({})", name, graph.labels[v]));
  }
  if (!std::ranges::all_of(all, [](const Description& own) { return own.x && own.y; })) return;
  const double latitude = geographic_ ? std::clamp(all[0].y.value_or(0), -75., 75.) : 0;
  const double narrowing = std::cos(latitude * std::numbers::pi / 180);
  for (const Description& own : all) {
    graph.places.push_back({own.x.value_or(0) * narrowing, own.y.value_or(0)});
  }
}

void AttributedGraph::add_edge(const AttributedEdge& edge) {
  const Index arc = reader_.graph.arc_count();
  reader_.add_arc(edge.tail, edge.head, edge.direction);
  edge_lines_.push_back(edge.line);
  for (const auto& [name, text] : edge.attributes) {
    Values& values = values_[name];
    const std::string_view word = trimmed(text);
    if (parse_decimal(word).status != ParsedDecimal::Status::not_a_number) ++values.numbers;
    if (values.column.size() == arc && !word.empty()) {
      values.fault = try_append(values.column, word, "value", reader_.options.round).value_or("");
    }
  }
  if (std::ssize(values_) > max_attributes) {
    reader_.text.fail("the edges have more than the limit of {} attributes; remove some",
                      max_attributes);
  }
}

void AttributedGraph::finish() {
  if (declared_ > 0) order_vertices();
  if (!descriptions_.empty()) pass_on_descriptions();
  InputGraph& graph = reader_.graph;
  if (graph.arc_count() == 0) return;
  std::vector<Field> fields;
  fields.reserve(values_.size());
  for (const auto& [name, values] : values_) {
    fields.push_back({.name = name, .numeric = 2 * values.numbers >= graph.arc_count()});
  }
  FieldChoice choice{.transit = requested(fields, reader_.options.transit)};
  if (reader_.wants_weights()) choice.weight = requested(fields, reader_.options.weight);
  choice = complete_choice(reader_, fields, choice, "attribute");
  if (choice.transit) graph.transit = column_of(fields[*choice.transit].name, "--transit NAME");
  if (!choice.weight) return;
  graph.weights = column_of(fields[*choice.weight].name, "--weight NAME, or --weight none");
  for (Index arc = 0; arc < graph.arc_count(); ++arc) {
    if (graph.weights[arc] < 0) reader_.saw_negative_weight(edge_lines_[arc]);
  }
}

void AttributedGraph::order_vertices() {
  InputGraph& graph = reader_.graph;
  rank_.resize(graph.vertex_count(), no_vertex);
  for (Index arc = 0; arc < graph.arc_count(); ++arc) {
    for (Vertex* end : {&graph.tails[arc], &graph.heads[arc]}) {
      if (rank_[*end] == no_vertex) {
        reader_.text.fail_at(edge_lines_[arc],
                             fmt::format("no node has the id {}; add it, or correct this edge",
                                         shown(graph.labels[*end])));
      }
      *end = rank_[*end];
    }
  }
  if (std::is_sorted(rank_.begin(), rank_.end())) return;
  std::vector<Vertex> order(declared_);
  for (Vertex v = 0; v < declared_; ++v) order[rank_[v]] = v;
  Labels labels;
  for (const Vertex v : order) labels.intern(graph.labels[v]);
  graph.labels = std::move(labels);
}

std::optional<Index> AttributedGraph::requested(const std::vector<Field>& fields,
                                                const std::string& name) const {
  if (name.empty()) return std::nullopt;
  if (const auto field = field_named(fields, name)) return field;
  reader_.text.fail_at(edge_lines_[0],
                       fmt::format("no edge has the attribute {}; {}", shown(name),
                                   fields.empty() ? "they have none, so leave the option out"
                                                  : "choose among " + listed(names_of(fields))));
}

const Column& AttributedGraph::column_of(const std::string& name, std::string_view advice) const {
  const Values& values = values_.at(name);
  if (values.column.size() == reader_.graph.arc_count()) return values.column;
  const std::string cause = values.fault.empty()
                                ? fmt::format("this edge has no {}; add it", shown(name))
                                : fmt::format("in {}, {}", shown(name), values.fault);
  reader_.text.fail_at(edge_lines_[values.column.size()],
                       fmt::format("{}, or choose another attribute with {}", cause, advice));
}

}  // namespace pram::lab
