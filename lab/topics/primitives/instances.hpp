#pragma once

#include <pram/algorithms/graph/from_arcs.hpp>
#include <pram/algorithms/primitives/ordered_set.hpp>
#include <pram/lab/catalog/instances.hpp>

namespace pram {

PRAM_SHARE(CLASS, detail::RankedTree, ENGINE);
PRAM_SHARE(FUNCTION, detail::positions_of, ENGINE);
PRAM_SHARE(FUNCTION, detail::add_up, ENGINE);
PRAM_SHARE(FUNCTION, group_positions, ENGINE);
PRAM_SHARE(FUNCTION, sort, ENGINE, Index, Ascending);

}  // namespace pram
