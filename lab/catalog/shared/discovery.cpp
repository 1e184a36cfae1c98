#include <pram/lab/catalog/shared/contracted_source.hpp>
#include <pram/lab/catalog/shared/top_arcs.hpp>

#undef PRAM_SHARED
#define PRAM_SHARED
#include <pram/lab/catalog/shared/discovery.hpp>
