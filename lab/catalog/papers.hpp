// The papers that several entries cite.
#pragma once

#include <string>

namespace pram::lab {

inline const std::string tradeoffs_paper =
    "Karczmarz, Nadara and Sokołowski, \"Strongly Polynomial Parallel Work-Depth Tradeoffs for "
    "Directed SSSP\"";
inline const std::string hubs_paper =
    "Karczmarz and Sankowski, \"A Deterministic Parallel APSP Algorithm and its Applications\"";
inline const std::string oracles_paper =
    "Manoharan and Ramachandran, \"Algorithms for Distance Sensitivity Oracles and other Graph "
    "Problems on the PRAM\"";

}  // namespace pram::lab
