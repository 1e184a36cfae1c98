#include <pram/lab/catalog/shared/phases.hpp>

#undef PRAM_SHARED
#define PRAM_SHARED
#include <pram/lab/catalog/shared/tradeoff_dense.hpp>
