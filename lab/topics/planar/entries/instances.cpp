#include <pram/lab/topics/apsp/instances.hpp>
#include <pram/lab/topics/sssp/instances.hpp>

#undef PRAM_SHARED
#define PRAM_SHARED
#include <pram/lab/topics/planar/instances.hpp>
