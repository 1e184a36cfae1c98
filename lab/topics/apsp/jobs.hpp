// What the entries of hub-apsp and of the algorithms that call it share.
#pragma once

#include <pram/algorithms/apsp/hubs/options.hpp>
#include <pram/lab/catalog/catalog.hpp>

namespace pram::lab {

inline const std::string hubs_paper =
    "Karczmarz and Sankowski, \"A Deterministic Parallel APSP Algorithm and its Applications\"";

// The parameters `d` and `hubs`, and what a job with both has chosen.
Parameter hub_depth_parameter();
Parameter hub_choice_parameter();
HubOptions chosen_hubs(const Job& job);

// The default of `d`: the first at which the squaring costs about n m.
Int least_efficient_d(const Job& job);

// About how many bytes hub-apsp needs on so many vertices, with the job's `hubs`.
double hub_memory(const Job& job, double vertices);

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
