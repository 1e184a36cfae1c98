// All that a program needs to run an algorithm.
#pragma once

#include <pram/sim/dsl.hpp>
#include <pram/sim/inspector.hpp>
#include <pram/sim/load.hpp>
#include <pram/sim/simulator.hpp>
#include <pram/sim/threads.hpp>
