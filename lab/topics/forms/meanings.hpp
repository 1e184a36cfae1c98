// What the numbers that a user's function returns stand for. These go in Algorithm::answer.
#pragma once

#include <optional>

#include <pram/lab/catalog/catalog.hpp>

namespace pram::lab {

// A function's result in plain memory.
struct Returned {
  enum class Items { integers, flags, weights, letters, edges, points };

  Items items = Items::integers;
  std::vector<Int> values;       // two for a point, and three for an edge
  std::optional<Index> columns;  // of a matrix
};

Answer as_count(const Job& job, const Returned& result);     // whole numbers
Answer as_values(const Job& job, const Returned& result);    // in the input's units
Answer as_products(const Job& job, const Returned& result);  // sums of products of two such
// A flag for each vertex, or a list of vertices.
Answer as_vertex_set(const Job& job, const Returned& result);
// A vertex, or no_vertex, for each vertex.
Answer as_labelling(const Job& job, const Returned& result);
// A whole number or a weight for each vertex.
Answer as_vertex_values(const Job& job, const Returned& result);

namespace registry_detail {

// By the job's meaning, or else by the type of the result.
Answer answer_from(const Job& job, const Returned& result);
// For Algorithm::remark, where whole numbers are taken for values without being asked.
std::string remark_on_units(const Job& job);
// For Algorithm::draw.
void draw_any_answer(const Job& job, const Answer& answer, viz::GraphDrawing& drawing);

}  // namespace registry_detail
}  // namespace pram::lab
