#pragma once

#include <pram/algorithms/sensitivity/all_second_paths.hpp>
#include <pram/algorithms/sensitivity/dso_a.hpp>
#include <pram/algorithms/sensitivity/dso_b.hpp>
#include <pram/algorithms/sensitivity/dso_c.hpp>
#include <pram/lab/topics/apsp/instances.hpp>

namespace pram {

PRAM_SHARE(FUNCTION, dso_a, WEIGHT);
PRAM_SHARE(FUNCTION, dso_b, WEIGHT);
PRAM_SHARE(FUNCTION, dso_c, WEIGHT);

}  // namespace pram
