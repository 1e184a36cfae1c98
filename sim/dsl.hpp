// All that an algorithm needs. The engines have headers of their own.
#pragma once

#include <pram/sim/array.hpp>
#include <pram/sim/detail/function_ref.hpp>
#include <pram/sim/detail/kernel.hpp>
#include <pram/sim/detail/kernel_call.hpp>
#include <pram/sim/machine.hpp>
#include <pram/sim/story.hpp>
#include <pram/sim/weight.hpp>
