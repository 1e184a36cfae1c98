#pragma once

#include <pram/algorithms/tradeoffs/tradeoff_dense.hpp>
#include <pram/lab/topics/sssp/instances.hpp>

namespace pram {

PRAM_SHARE(CLASS, detail::ContractedGraph, SUMS);
PRAM_SHARE(FUNCTION, detail::near_lists, SUMS);
PRAM_SHARE(FUNCTION, detail::discover_in_phases, SUMS);
PRAM_SHARE(FUNCTION, tradeoff_dense, WEIGHT);

}  // namespace pram
