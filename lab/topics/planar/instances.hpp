#pragma once

#include <pram/algorithms/planar/arc_order.hpp>
#include <pram/algorithms/planar/decompose.hpp>
#include <pram/algorithms/planar/planar_sssp.hpp>
#include <pram/lab/topics/apsp/instances.hpp>
#include <pram/lab/topics/sssp/instances.hpp>

namespace pram {

PRAM_SHARE(FUNCTION, spanning_forest, ENGINE);
PRAM_SHARE(FUNCTION, detail::trace_walks, ENGINE);
PRAM_SHARE(FUNCTION, check_arc_order, ENGINE);
PRAM_SHARE(FUNCTION, decompose, ENGINE);
PRAM_SHARE(CLASS, detail::DenseStep, SUMS);
PRAM_SHARE(FUNCTION, detail::depth_parameter, ENGINE);
PRAM_SHARE(FUNCTION, detail::merge_small_parts, SUMS);
PRAM_SHARE(FUNCTION, detail::find_monge_blocks, SUMS);
PRAM_SHARE(FUNCTION, detail::inner_graphs, WEIGHT);
PRAM_SHARE(FUNCTION, merge_distances, SUMS);
PRAM_SHARE(FUNCTION, dense_distance_graphs, SUMS);
PRAM_SHARE(FUNCTION, distances_from, SUMS);
PRAM_SHARE(FUNCTION, planar_distances, SUMS);

}  // namespace pram
