#include <pram/lab/topics/primitives/instances.hpp>

#undef PRAM_SHARED
#define PRAM_SHARED
#include <pram/lab/topics/sssp/instances.hpp>
