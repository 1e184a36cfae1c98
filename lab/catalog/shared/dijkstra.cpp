#include <pram/lab/catalog/shared/engines.hpp>

#undef PRAM_SHARED
#define PRAM_SHARED
#include <pram/lab/catalog/shared/dijkstra.hpp>
