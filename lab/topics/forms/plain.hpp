// Inputs and answers in plain C++, for checks. Decimals are in units of the input's last digit.
#pragma once

#include <string>
#include <vector>

#include <pram/lab/catalog/job.hpp>

namespace pram::lab {

struct PlainEdge {
  Vertex tail;
  Vertex head;
  Int128 weight;
};

// A matrix gives its entries row by row. Throws BadInput unless their sums fit in 64 bits.
std::vector<Int> numbers_of(const Input& input);
std::u32string letters_of(const Input& input);
// Of a matrix, or of points as {x, y}.
std::vector<std::vector<Int>> rows_of(const Input& input);
// In the order of the file, and an undirected edge once.
std::vector<PlainEdge> edges_of(const Input& input);
// The root is its own parent.
std::vector<Vertex> parents_of(const Input& input);

// Also a set's vertices, ascending, or a labelling by vertex.
const std::vector<Int>& numbers_of(const Answer& answer);
std::u32string letters_of(const Answer& answer);
std::vector<std::vector<Int>> rows_of(const Answer& answer);
std::vector<PlainEdge> edges_of(const Answer& answer);

namespace registry_detail {

// Each throws CheckFailed unless the answer is the one wanted.
void require_same(const Answer& answer, const std::vector<Int>& wanted);
void require_same(const Answer& answer, const std::vector<std::vector<Int>>& wanted);
void require_same(const Answer& answer, const std::u32string& wanted);
void require_same(const Answer& answer, Int wanted);

}  // namespace registry_detail
}  // namespace pram::lab
