#pragma once

#include <pram/algorithms/sssp/bellman_ford.hpp>
#include <pram/algorithms/sssp/detail/contracted_source.hpp>
#include <pram/algorithms/sssp/dijkstra.hpp>
#include <pram/lab/topics/primitives/instances.hpp>

namespace pram {

PRAM_SHARE(FUNCTION, dijkstra, WEIGHT);
PRAM_SHARE(FUNCTION, bellman_ford, WEIGHT);
PRAM_SHARE(CLASS, detail::ContractedSource, SUMS);
PRAM_SHARE_ON(Threads, Int, FUNCTION, dijkstra, WEIGHT);
PRAM_SHARE_ON(Threads, Int, FUNCTION, bellman_ford, WEIGHT);

}  // namespace pram
