#define PRAM_SHARED
#include <pram/lab/catalog/shared/primitives.hpp>
