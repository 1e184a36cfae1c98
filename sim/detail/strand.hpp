// The state of the code that runs on this thread.
#pragma once

#include <pram/sim/types.hpp>

// For the few lines that stand between a program and its loop or its cell.
#define PRAM_INLINE [[gnu::always_inline]] inline
#define PRAM_INLINE_LAMBDA __attribute__((always_inline))

namespace pram::detail {

// Not the type of Index or of any cell, so the compiler knows that a program cannot touch a
// counter, and keeps the counters in registers through inner loops.
using Count = long long;

// A maximum seldom grows, and a store costs more than a branch that is seldom taken.
PRAM_INLINE void keep_greater(Count& maximum, Count value) {
  if (maximum < value) [[unlikely]] {
    maximum = value;
  }
}

class Books;
class WriteLog;

// One level of the loop nest. Every loop, random draw and contested write takes the next event
// number of its place, so the chain of (iteration, events) names it under any schedule.
struct Place {
  Place* parent;
  Count iteration;  // the seed, at the root
  Count events;
  Count first_share;  // where this iteration's phases begin in the books
};

struct Strand {
  Place* place = nullptr;

  // The simulator runs iterations one after another on a single clock, `work`. Every other time is
  // that clock minus what finished loops and kernels do not count towards it.
  Count work = 0;
  Count hidden_depth = 0;
  Count hidden_span = 0;
  Count hidden_soft_work = 0;
  Count hidden_soft_depth = 0;
  Count open_kernels = 0;
  Count additions = 0;
  Count comparisons = 0;
  Count live_cells = 0;
  Count headroom = 0;  // the peak so far, less live_cells
  Count shares = 0;
  Count eventful = 0;  // the current iteration has done more than read and write cells
  Count next_poll = 0;
  Books* books = nullptr;
  const Place* drainer = nullptr;  // of the innermost drain

  // The thread engine's.
  Count pulse = 0;  // iterations started
  Count least_credit = 0;
  Count slot = 0;

  Count depth() const { return work - hidden_depth; }
  Count span() const { return work - hidden_span; }
  Count soft_work() const { return work - hidden_soft_work; }
  Count soft_depth() const { return work - hidden_soft_depth; }
};

// A module that a program loads uses the program's state, and reaches it without a call.
#ifdef PRAM_MODULE
#define PRAM_OF_PROGRAM [[gnu::tls_model("initial-exec")]]
PRAM_OF_PROGRAM extern constinit thread_local Strand strand;
#else
#define PRAM_OF_PROGRAM
inline constinit thread_local Strand strand;
#endif

// Where writes wait, inside a step; else null. Only run_in_step changes it, around a call that the
// compiler cannot see through, so it is constant for as long as any other function runs. Declaring
// it so lets the compiler test it once for a loop, not at each write.
PRAM_OF_PROGRAM extern constinit thread_local WriteLog* const step_log asm("pram_step_log");

// Throws CheckFailed: `what` stands in a step's body, or outside a run.
[[noreturn]] void refuse(const char* what);

PRAM_INLINE void require_open_strand(const char* what) {
  if (step_log != nullptr || strand.place == nullptr) [[unlikely]] {
    refuse(what);
  }
}

// Takes the next event number of the current place, for a random draw or a contested write.
void take_event(const char* what);

// Throws CheckFailed with `message` inside a run.
void require_no_run(const char* message);

// Whether a loop of k iterations has any; if so it takes its event number.
PRAM_INLINE bool opens_loop(Index k) {
  require_open_strand("a parallel loop");
  if (k <= 0) return false;
  ++strand.place->events;
  return true;
}

// The place of a loop's iterations on a real thread.
class LoopPlace {
 public:
  PRAM_INLINE LoopPlace() : place_{strand.place, 0, 0, 0} { strand.place = &place_; }
  LoopPlace(const LoopPlace&) = delete;
  LoopPlace& operator=(const LoopPlace&) = delete;
  PRAM_INLINE ~LoopPlace() { strand.place = place_.parent; }

  PRAM_INLINE void enter(Index iteration) {
    place_.iteration = iteration;
    place_.events = 0;
  }

 private:
  Place place_;
};

// Installs a strand on this thread for a while.
class StrandScope {
 public:
  explicit StrandScope(const Strand& installed) : saved_(strand) { strand = installed; }
  StrandScope(const StrandScope&) = delete;
  StrandScope& operator=(const StrandScope&) = delete;
  ~StrandScope() { strand = saved_; }

 private:
  Strand saved_;
};

// The finaliser of SplitMix64 (Steele, Lea, Flood): a bijection that looks random.
constexpr std::uint64_t mix(std::uint64_t x) {
  x += 0x9e3779b97f4a7c15;
  x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
  x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
  return x ^ (x >> 31);
}

// Maps random bits to [0, bound).
constexpr Index scale_down(std::uint64_t bits, Index bound) {
  return static_cast<Index>((static_cast<Int128>(bits) * bound) >> 64);
}

// A hash of the seed and the current place, which then moves on by one event.
std::uint64_t draw_bits();

}  // namespace pram::detail
