// The parameter d of hub-apsp and of the algorithms that call it.
#pragma once

#include <pram/lab/catalog/algorithm.hpp>

namespace pram::lab {

Parameter hub_depth_parameter();

// Three matrices of lengths, the predecessors and paths of one level, and two answers.
inline constexpr double hub_bytes_per_pair = 160;

// 64 or 128, for hub-apsp on so many vertices, with arcs up to `stretch` times the input's
// heaviest.
struct HubRoom {
  Index vertices;
  Index stretch = 1;
};
int hub_bits(const Job& job, HubRoom room);

}  // namespace pram::lab
