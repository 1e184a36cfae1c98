#include <pram/lab/catalog/shared/hubs.hpp>

#undef PRAM_SHARED
#define PRAM_SHARED
#include <pram/lab/catalog/shared/dense_distance_graphs.hpp>
