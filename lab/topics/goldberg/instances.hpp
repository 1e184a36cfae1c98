#pragma once

#include <pram/algorithms/goldberg/goldberg.hpp>
#include <pram/algorithms/goldberg/limited_dag_sssp.hpp>
#include <pram/lab/topics/reachability/instances.hpp>
#include <pram/lab/topics/sssp/instances.hpp>

namespace pram {

PRAM_SHARE(FUNCTION, limited_dag_sssp, WEIGHT);
PRAM_SHARE(FUNCTION, limited_sssp, WORD);
PRAM_SHARE(FUNCTION, goldberg, WORD);

}  // namespace pram
