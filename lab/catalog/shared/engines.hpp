// Large building blocks that several entries use are compiled once, in this folder. Each header
// declares a block's instances, and its source file defines PRAM_SHARED as nothing to make them.
// An entry that leaves the header out still works, and only compiles more slowly. A member function
// is left to the shared instance only if it is marked [[gnu::noinline]].
#pragma once

#include <pram/sim/engines.hpp>

#ifndef PRAM_SHARED
#define PRAM_SHARED extern
#endif

// The pairs of engine and weight word that execute_weighted uses for every algorithm.
#ifdef PRAM_THREADS_ONLY
#define PRAM_FOR_EACH_ENGINE(INSTANCES) INSTANCES(Threads, Int128)
#else
#define PRAM_FOR_EACH_ENGINE(INSTANCES) \
  INSTANCES(Simulator, Int)             \
  INSTANCES(Inspector, Int128)          \
  INSTANCES(Threads, Int128)
#endif
