#include <pram/sim/errors.hpp>
