#include <pram/lab/catalog/shared/hub_levels.hpp>

#undef PRAM_SHARED
#define PRAM_SHARED
#include <pram/lab/catalog/shared/merge_steps.hpp>
