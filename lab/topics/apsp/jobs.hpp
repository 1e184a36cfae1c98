// What the entries of hub-apsp and of the algorithms that call it share.
#pragma once

#include <pram/lab/catalog/catalog.hpp>

namespace pram::lab {

inline const std::string hubs_paper =
    "Karczmarz and Sankowski, \"A Deterministic Parallel APSP Algorithm and its Applications\"";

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
