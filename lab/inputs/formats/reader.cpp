#include <pram/lab/inputs/formats/reader.hpp>

#include <algorithm>

#include <pram/lab/inputs/limits.hpp>
#include <pram/lab/inputs/undirected.hpp>

namespace pram::lab {
namespace {

using Status = ParsedDecimal::Status;

// Accepts 1e3, +5 and 7.0 too, as numerical programs write them.
std::optional<Index> whole_number(std::string_view word) {
  const auto [status, value] = parse_decimal(word);
  if (status != Status::ok || value.scale != 0) return std::nullopt;
  if (value.digits != static_cast<Index>(value.digits)) return std::nullopt;
  return static_cast<Index>(value.digits);
}

// Labels are kept as written, so 7 and 7.0, or Bern and BERN, are two vertices. That may be a slip.
void note_look_alikes(Text& text, const Labels& labels) {
  Labels folded;
  std::vector<Vertex> origins;
  for (Vertex v = 0; v < labels.size(); ++v) {
    const std::string label = labels[v];
    if (plain_digits(label) && label[0] != '0') continue;
    const auto [status, value] = parse_decimal(label);
    const std::string plain =
        status == Status::ok ? decimal_text(value.digits, value.scale) : lower_case(trimmed(label));
    if (plain == label) continue;
    const Vertex seen = folded.intern(plain);
    const auto other = seen < std::ssize(origins) ? origins[seen] : labels.find(plain);
    if (other) {
      text.note("{} and {} are two vertices; if they are one, spell them alike",
                shown(labels[*other]), shown(label));
      return;
    }
    origins.push_back(v);
  }
}

}  // namespace

std::optional<std::string> try_append(Column& column, std::string_view word, std::string_view what,
                                      std::optional<Index> round) {
  const auto [status, value] = parse_decimal(word, round);
  if (status == Status::ok && column.append(value)) return std::nullopt;
  if (word.empty()) return fmt::format("the {} is missing; add it", what);
  if (status == Status::not_a_number) {
    return fmt::format("the {} {} is not a finite number; write one such as 12, -0.5 or 1e3", what,
                       shown(word));
  }
  if (status == Status::too_large) {
    return fmt::format("the {} {} has more than {} digits before the point; use a larger unit",
                       what, shown(word), max_digits);
  }
  return fmt::format(
      "with the {} {}, the numbers need more than {} digits on one exact scale; keep fewer "
      "decimals with --round DIGITS",
      what, shown(word), max_digits);
}

Index Reader::count(std::string_view word, std::string_view what) const {
  if (word.empty()) text.fail("the {} is missing; add it", what);
  const auto value = whole_number(word);
  if (!value || *value < 0) {
    text.fail("the {} {} is not a whole number from 0 to 2^63 - 1; correct it", what, shown(word));
  }
  return *value;
}

void Reader::declare(const Declared& size) {
  if (const auto why = why_too_large(size.vertices, size.arcs)) {
    text.fail("{}; check the header, or use a smaller graph", *why);
  }
  first_ = size.first;
  graph.labels = Labels::numbered(size.vertices, size.first);
  // A header may lie, so it is trusted with only so much memory.
  const Index room = std::min(size.arcs, Index{1} << 20);
  graph.tails.reserve(room);
  graph.heads.reserve(room);
  graph.weights.reserve(room);
}

Vertex Reader::unusual_vertex(std::string_view word) const {
  if (word.empty()) text.fail("a vertex is missing; complete the line");
  const auto id = whole_number(word);
  if (!id || *id < first_ || *id - first_ >= graph.vertex_count()) {
    text.fail("the vertex {} is not among the header's {} to {}; correct the vertex or the header",
              shown(word), first_, first_ + graph.vertex_count() - 1);
  }
  return static_cast<Vertex>(*id - first_);
}

Vertex Reader::named_vertex(std::string_view label) {
  if (graph.vertex_count() == max_vertices) text.fail("{}", *why_too_large(max_vertices + 1, 0));
  return graph.labels.intern(label);
}

void Reader::add_arc(Vertex tail, Vertex head, Direction direction) {
  if (graph.arc_count() == max_arcs) text.fail("{}", *why_too_large(0, max_arcs + 1));
  if (direction == Direction::both_ways) {
    both_ways_.resize(graph.arc_count());
    both_ways_.push_back(true);
  }
  if (keeps_lines_) arc_lines.push_back(text.line());
  graph.tails.push_back(tail);
  graph.heads.push_back(head);
}

void Reader::keep_directions() {
  undirected_ = false;
  both_ways_.clear();
}

void Reader::add_number(Column& column, std::string_view word, std::string_view what) const {
  if (const auto why = try_append(column, word, what, options.round)) text.fail("{}", *why);
}

void Reader::add_weight(std::string_view word) {
  if (!wants_weights_) return;
  if (const auto plain = plain_digits(word); plain && graph.weights.scale() == 0) {
    graph.weights.push_back(*plain);
    return;
  }
  if (word.empty()) {
    text.fail("the weight is missing; add it, or give every arc weight 1 with --weight none");
  }
  add_number(graph.weights, word, "weight");
  if (graph.weights[graph.weights.size() - 1] < 0) saw_negative_weight(text.line());
}

void Reader::saw_negative_weight(Index line) {
  if (negative_line_ == 0) negative_line_ = line;
}

void Reader::note_no_weights() {
  if (wants_weights_) text.note("no weights, so every arc weighs 1");
}

void Reader::expect_end(std::string_view rest, std::string_view form) const {
  const std::string_view extra = take_word(rest);
  if (extra.empty() || extra[0] == '#' || extra[0] == '%') return;
  text.fail("{} is left over; the line should read '{}'", shown(extra), form);
}

void Reader::expect_shallow(Index depth) const {
  if (depth > max_nesting) {
    text.fail("this is nested deeper than the limit of {} levels; flatten the file", max_nesting);
  }
}

void Reader::expect_count(Index found, Index declared, std::string_view things) const {
  if (found > declared) {
    text.fail("there are more {} than the {} that the header declares; correct the header", things,
              declared);
  }
  if (found < declared) {
    text.fail(
        "the file ends after {} of the {} {} that the header declares; if it was cut short, fetch "
        "it again, or else correct the header",
        found, declared, things);
  }
}

Input Reader::finish() {
  if (graph.vertex_count() == 0)
    text.fail("the file holds no vertices; check that it is the graph");
  if (!graph.labels.is_numbered()) note_look_alikes(text, graph.labels);
  while (graph.weights.size() < graph.arc_count()) graph.weights.push_back(1);
  if (undirected_) {
    make_undirected(graph);
  } else if (!both_ways_.empty()) {
    both_ways_.resize(graph.arc_count());
    add_reverse_arcs(graph, both_ways_);
  }
  return {.origin = text.name(),
          .graph = std::move(graph),
          .first_negative_weight = negative_line_ == 0 ? "" : text.place(negative_line_),
          .notes = text.take_notes()};
}

}  // namespace pram::lab
