// Large templates that several entries use are compiled once. A topic lists them in instances.hpp,
// and its entries/instances.cpp makes them, by including that list with PRAM_SHARED as nothing.
// An entry that leaves the list out still works, and only compiles more slowly. A member function
// is left to the shared instance only if it is marked PRAM_COMPILE_ONCE.
#pragma once

#include <pram/sim/engines.hpp>

#define PRAM_SHARED extern

// PRAM_SHARE(KIND, name, ARGUMENTS, further arguments...) shares a template on each pair of engine
// and weight word that execute_weighted uses for every algorithm.
#ifdef PRAM_THREADS_ONLY
#define PRAM_SHARE(...) PRAM_SHARE_ON(Threads, Int128, __VA_ARGS__)
#elif defined(PRAM_PROBED)
#define PRAM_SHARE(...) PRAM_SHARE_ON(Inspector, Int128, __VA_ARGS__)
#else
#define PRAM_SHARE(...)                          \
  PRAM_SHARE_ON(Simulator, Int, __VA_ARGS__);    \
  PRAM_SHARE_ON(Inspector, Int128, __VA_ARGS__); \
  PRAM_SHARE_ON(Threads, Int128, __VA_ARGS__)
#endif

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types and templates.
#define PRAM_SHARE_ON(M, Word, KIND, name, ARGUMENTS, ...) \
  PRAM_SHARED template PRAM_KIND_##KIND(                   \
      name, PRAM_ARGUMENTS_##ARGUMENTS(M, Word) __VA_OPT__(, ) __VA_ARGS__)

#define PRAM_KIND_FUNCTION(name, ...) decltype(name<__VA_ARGS__>) name<__VA_ARGS__>
#define PRAM_KIND_CLASS(name, ...) class name<__VA_ARGS__>

#define PRAM_ARGUMENTS_ENGINE(M, Word) M
#define PRAM_ARGUMENTS_WORD(M, Word) M, Word
#define PRAM_ARGUMENTS_WEIGHT(M, Word) M, Weight<M, Word>
#define PRAM_ARGUMENTS_SUMS(M, Word) M, Sums<Weight<M, Word>>
// NOLINTEND(bugprone-macro-parentheses)
