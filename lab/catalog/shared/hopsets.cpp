#include <pram/lab/catalog/shared/reachability.hpp>

#undef PRAM_SHARED
#define PRAM_SHARED
#include <pram/lab/catalog/shared/hopsets.hpp>
