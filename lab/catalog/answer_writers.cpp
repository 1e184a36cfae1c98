#include <pram/lab/catalog/answer_writers.hpp>

#include <algorithm>
#include <ostream>
#include <utility>

#include <fmt/core.h>

#include <pram/lab/inputs/text/words.hpp>
#include <pram/viz/escape.hpp>

namespace pram::lab {

std::string json_number(Int128 scaled, int scale) {
  return scaled == unreachable ? "null" : json_number(decimal_text(scaled, scale));
}

std::string json_number(const std::string& text) {
  constexpr Int limit = Int{1} << 53;
  const bool small_integer = text.find_first_of("./") == std::string::npos && text.size() <= 17 &&
                             std::abs(std::stoll(text)) <= limit;
  return small_integer ? text : '"' + text + '"';
}

std::string json_list(Index size, ItemText item) {
  std::string text = "[";
  for (Index i = 0; i < size; ++i) text.append(i > 0 ? "," : "").append(item(i));
  return text + ']';
}

std::string JsonWriter::label(Index v) const {
  return v == no_vertex ? "null" : quote_(job_.input.graph->labels[static_cast<Vertex>(v)]);
}

std::string JsonWriter::labels(const std::vector<Vertex>& vertices) const {
  return json_list(std::ssize(vertices), [&](Index i) { return label(vertices[i]); });
}

std::string JsonWriter::weight(Int128 scaled) const {
  return json_number(scaled, job_.input.graph->weights.scale());
}

void JsonWriter::field(std::string_view name, std::string_view value) {
  out_ << (std::exchange(first_, false) ? "\"" : ",\"") << name << "\":" << value;
}

void JsonWriter::list(std::string_view name, Index size, ItemText item) {
  field(name, "[");
  for (Index i = 0; i < size; ++i) out_ << (i > 0 ? "," : "") << item(i);
  out_ << ']';
}

void JsonWriter::by_label(std::string_view name, ItemText value_of_vertex) {
  field(name, "{");
  for (Index v = 0; v < job_.input.n(); ++v) {
    out_ << (v > 0 ? "," : "") << label(v) << ':' << value_of_vertex(v);
  }
  out_ << '}';
}

std::string CsvWriter::label(Index v) const {
  return v == no_vertex ? "" : viz::csv_cell(job_.input.graph->labels[static_cast<Vertex>(v)]);
}

std::string CsvWriter::weight(Int128 scaled) const {
  return scaled == unreachable ? "" : decimal_text(scaled, job_.input.graph->weights.scale());
}

void CsvWriter::row(std::initializer_list<std::string_view> cells) {
  for (const char* separator = ""; const std::string_view cell : cells) {
    out_ << std::exchange(separator, ",") << cell;
  }
  out_ << '\n';
}

std::string abridged(Index size, const char* separator, ItemText item) {
  std::string text;
  for (Index i = 0; i < size; ++i) {
    if (i > 0) text += separator;
    if (i == items_shown - 1 && size > items_shown) {
      text.append("...").append(separator);
      i = size - 1;
    }
    text += item(i);
  }
  return text;
}

std::string SummaryWriter::label(Index v) const {
  return without_controls(job_.input.graph->labels[static_cast<Vertex>(v)]);
}

std::string SummaryWriter::weight(Int128 scaled) const {
  return scaled == unreachable ? "none" : decimal_text(scaled, job_.input.graph->weights.scale());
}

std::string SummaryWriter::walk(const std::vector<Vertex>& vertices) const {
  return abridged(std::ssize(vertices), " -> ", [&](Index i) { return label(vertices[i]); });
}

std::string SummaryWriter::round_trip(const std::vector<Vertex>& cycle) const {
  return walk(cycle) + " -> " + label(cycle.front());
}

std::string SummaryWriter::totals(const std::vector<Int128>& distances, const char* things) const {
  Int reached = 0;
  Int128 sum = 0;
  Int128 farthest = 0;
  bool overflowed = false;
  for (const Int128 distance : distances) {
    if (distance == unreachable) continue;
    ++reached;
    overflowed = overflowed || __builtin_add_overflow(sum, distance, &sum);
    farthest = std::max(farthest, distance);
  }
  return fmt::format("reached {} of {} {}, largest distance {}{}", reached, distances.size(),
                     things, weight(farthest), overflowed ? "" : ", sum " + weight(sum));
}

std::string SummaryWriter::to_target(Int128 distance) const {
  return fmt::format("{}{} to {}: {}", summary_break, label(job_.source), label(*job_.target),
                     distance == unreachable ? "unreachable" : weight(distance));
}

}  // namespace pram::lab
