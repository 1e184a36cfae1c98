#include <pram/lab/topics/forms/answers.hpp>

#include <set>

#include <fmt/core.h>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/lab/inputs/kinds/kinds.hpp>
#include <pram/viz/escape.hpp>

namespace pram::lab {
namespace {

using AnswerShape = ShapedAnswer::Shape;

std::string spelled_letters(const std::vector<Int>& letters, Index count) {
  std::string text;
  for (Index i = 0; i < count; ++i) append_utf8(text, static_cast<char32_t>(letters[i]));
  return text;
}

Int128 total_weight(const ShapedAnswer& edges) {
  Int128 total = 0;
  for (Index i = 0; i < edges.rows(); ++i) total += edges.values[3 * i + 2];
  return total;
}

std::string so_many(Index count, const char* one, const char* several) {
  return fmt::format("{} {}", count, count == 1 ? one : several);
}

}  // namespace

void ShapedAnswer::json(JsonWriter& out) const {
  const auto number = [&](Index i) { return json_number(values[i], scale); };
  const auto label = [&](Index i) { return out.label(values[i]); };
  const auto row = [&](Index r) {
    return json_list(width, [&](Index c) {
      return shape == AnswerShape::edges && c < 2 ? label(r * width + c) : number(r * width + c);
    });
  };
  switch (shape) {
    case AnswerShape::vertex_set:
      return out.list("vertices", rows(), label);
    case AnswerShape::labelling:
      return out.by_label("labels", label);
    case AnswerShape::vertex_values:
      return out.by_label("values", number);
    case AnswerShape::edges:
      out.field("weight", json_number(total_weight(*this), scale));
      return out.list("edges", rows(), row);
    case AnswerShape::matrix:
      return out.list("matrix", rows(), row);
    case AnswerShape::points:
      return out.list("points", rows(), row);
    case AnswerShape::string:
      return out.field("string", out.text(spelled_letters(values, rows())));
  }
}

void ShapedAnswer::csv(CsvWriter& out) const {
  const auto number = [&](Index i) { return decimal_text(values[i], scale); };
  switch (shape) {
    case AnswerShape::vertex_set:
      out.row({"vertex"});
      for (const Int v : values) out.row({out.label(v)});
      return;
    case AnswerShape::labelling:
      out.row({"vertex", "label"});
      for (Index v = 0; v < rows(); ++v) out.row({out.label(v), out.label(values[v])});
      return;
    case AnswerShape::vertex_values:
      out.row({"vertex", "value"});
      for (Index v = 0; v < rows(); ++v) out.row({out.label(v), number(v)});
      return;
    case AnswerShape::edges:
      out.row({"from", "to", "weight"});
      for (Index i = 0; i < 3 * rows(); i += 3) {
        out.row({out.label(values[i]), out.label(values[i + 1]), number(i + 2)});
      }
      return;
    case AnswerShape::points:
      out.row({"x", "y"});
      [[fallthrough]];
    case AnswerShape::matrix:
      for (Index r = 0; r < rows(); ++r) {
        std::string line = number(r * width);
        for (Index c = 1; c < width; ++c) line.append(",").append(number(r * width + c));
        out.row({line});
      }
      return;
    case AnswerShape::string:
      out.row({"string"});
      out.row({viz::csv_cell(spelled_letters(values, rows()))});
  }
}

std::string ShapedAnswer::summary(const SummaryWriter& words) const {
  const auto number = [&](Index i) { return decimal_text(values[i], scale); };
  const auto label = [&](Index i) {
    return values[i] == no_vertex ? "none" : words.label(values[i]);
  };
  const auto list = [&](const std::string& heading, const char* separator, ItemText item) {
    return rows() == 0 ? heading : heading + summary_break + abridged(rows(), separator, item);
  };
  switch (shape) {
    case AnswerShape::vertex_set:
      return list(so_many(rows(), "vertex", "vertices"), ", ", label);
    case AnswerShape::labelling: {
      std::set<Int> labels(values.begin(), values.end());
      labels.erase(no_vertex);
      return list(so_many(std::ssize(labels), "label", "different labels"), ", ",
                  [&](Index v) { return words.label(v) + ": " + label(v); });
    }
    case AnswerShape::vertex_values:
      return abridged(rows(), ", ", [&](Index v) { return words.label(v) + ": " + number(v); });
    case AnswerShape::edges:
      return list(so_many(rows(), "edge", "edges") + " of total weight " +
                      decimal_text(total_weight(*this), scale),
                  ", ", [&](Index i) { return label(3 * i) + " -> " + label(3 * i + 1); });
    case AnswerShape::matrix:
      return list(fmt::format("a matrix, {} by {}", rows(), width), summary_break, [&](Index r) {
        return abridged(width, " ", [&](Index c) { return number(r * width + c); });
      });
    case AnswerShape::points:
      return list(so_many(rows(), "point", "points"), " ",
                  [&](Index i) { return "(" + number(2 * i) + ", " + number(2 * i + 1) + ")"; });
    case AnswerShape::string:
      break;
  }
  constexpr Index letters_shown = 60;
  return fmt::format("\"{}\"{} ({})",
                     without_controls(spelled_letters(values, std::min(rows(), letters_shown))),
                     rows() > letters_shown ? "..." : "", so_many(rows(), "letter", "letters"));
}

}  // namespace pram::lab
