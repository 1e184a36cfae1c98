#pragma once

#include <pram/algorithms/reachability/approx_sssp.hpp>
#include <pram/algorithms/reachability/bfs.hpp>
#include <pram/algorithms/reachability/hopset_sssp.hpp>
#include <pram/algorithms/reachability/scc.hpp>
#include <pram/algorithms/reachability/shortcut_reachability.hpp>
#include <pram/lab/topics/primitives/instances.hpp>

namespace pram {

PRAM_SHARE(FUNCTION, digraph_of, ENGINE);
PRAM_SHARE(FUNCTION, bfs, ENGINE);
PRAM_SHARE(FUNCTION, shortcut_reachability, ENGINE);
PRAM_SHARE(FUNCTION, scc, ENGINE);
PRAM_SHARE(FUNCTION, approx_sssp, WORD);
PRAM_SHARE(FUNCTION, hopset_sssp, WORD);

}  // namespace pram
