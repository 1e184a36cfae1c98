#include <pram/lab/catalog/shared/contracted_source.hpp>
#include <pram/lab/catalog/shared/hopsets.hpp>

#undef PRAM_SHARED
#define PRAM_SHARED
#include <pram/lab/catalog/shared/negative_weights.hpp>
