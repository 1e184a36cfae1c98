#include <pram/lab/catalog/shared/discovery.hpp>

#undef PRAM_SHARED
#define PRAM_SHARED
#include <pram/lab/catalog/shared/phases.hpp>
