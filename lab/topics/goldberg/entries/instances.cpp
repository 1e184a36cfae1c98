#include <pram/lab/topics/reachability/instances.hpp>
#include <pram/lab/topics/sssp/instances.hpp>

#undef PRAM_SHARED
#define PRAM_SHARED
#include <pram/lab/topics/goldberg/instances.hpp>
