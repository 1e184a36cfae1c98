// Answers that are more than a list of numbers, for algorithms that define no kind of their own.
#pragma once

#include <pram/lab/catalog/catalog.hpp>

namespace pram::lab {

struct ShapedAnswer {
  enum class Shape { vertex_set, labelling, vertex_values, edges, matrix, points, string };

  Shape shape = Shape::matrix;
  std::vector<Int> values;  // row by row; an edge is its tail, head and weight
  Index width = 1;
  int scale = 0;

  Index rows() const { return width == 0 ? 0 : std::ssize(values) / width; }

  bool operator==(const ShapedAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

}  // namespace pram::lab
