#include <pram/lab/topics/apsp/instances.hpp>

#undef PRAM_SHARED
#define PRAM_SHARED
#include <pram/lab/topics/sensitivity/instances.hpp>
