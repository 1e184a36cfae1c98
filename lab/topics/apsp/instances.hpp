#pragma once

#include <pram/algorithms/apsp/hub_apsp.hpp>
#include <pram/lab/topics/primitives/instances.hpp>

namespace pram {

PRAM_SHARE(FUNCTION, parts_at, ENGINE);
PRAM_SHARE(FUNCTION, detail::hub_set, ENGINE);
PRAM_SHARE(FUNCTION, detail::hitting_set, ENGINE);
PRAM_SHARE(CLASS, ArcStep, SUMS);
PRAM_SHARE(FUNCTION, detail::start_runs, SUMS);
PRAM_SHARE(FUNCTION, detail::advance, SUMS);
PRAM_SHARE(FUNCTION, detail::double_hubs, SUMS);
PRAM_SHARE(FUNCTION, detail::lift, SUMS);
PRAM_SHARE(FUNCTION, detail::all_distances, SUMS);
PRAM_SHARE(FUNCTION, shortest_negative_cycle, WEIGHT);
PRAM_SHARE(FUNCTION, hub_apsp, WEIGHT);

}  // namespace pram
