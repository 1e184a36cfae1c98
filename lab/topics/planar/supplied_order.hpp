// An input's arcs as the embedding that their order supplies.
#pragma once

#include <vector>

#include <pram/algorithms/planar/arc_order.hpp>
#include <pram/lab/inputs/input.hpp>

namespace pram::lab {

// Throws BadInput unless the darts of the cubic graphs, of the input and of its dual, have 32-bit
// numbers.
void require_planar_size(const Input& input);

// In the input's order. ListedArc::arc is a position in row_order.
std::vector<ListedArc> listed_arcs(const Input& input);

[[noreturn]] void refuse_arc_order(const Input& input, Index missing_faces);

}  // namespace pram::lab
