// What the entries of this paper share.
#pragma once

#include <string>

namespace pram::lab {

inline const std::string oracles_paper =
    "Manoharan and Ramachandran, \"Algorithms for Distance Sensitivity Oracles and other Graph "
    "Problems on the PRAM\"";

}  // namespace pram::lab
