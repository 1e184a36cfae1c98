// The open loops of a checked run, and which earlier moments are concurrent with the present one.
#pragma once

#include <cstdint>
#include <vector>

#include <pram/sim/site.hpp>
#include <pram/sim/types.hpp>

namespace pram::detail {

// A moment of the run in the high bits, and the number of a source line in the low ones.
using Stamp = std::uint64_t;
inline constexpr int site_bits = 20;
inline constexpr Stamp tick = Stamp{1} << site_bits;

// The clock ticks when an iteration starts. Iterations run one after another, so a moment is
// concurrent with now exactly when it lies in an earlier iteration of a loop that is still open.
class LoopNest {
 public:
  struct Loop {
    Stamp start;
    Stamp iteration_start;
    Index iteration;
    std::size_t first_run;
    LoopKind kind;
    Site site;
  };

  struct Meeting {
    const Loop& loop;
    Index earlier_iteration;
    std::vector<Index> outer_iterations;
  };

  // The first element stands for the whole run, so that every search ends.
  LoopNest() : loops_(1) {}

  Stamp now() const { return now_; }

  bool concurrent(Stamp then) const {
    if (then < outermost_start_) return false;
    for (const Loop* loop = &loops_.back();; --loop) {
      if (then >= loop->iteration_start) return false;
      if (then >= loop->start) return true;
    }
  }

  void open(LoopKind kind, Site site) {
    if (loops_.size() == 1) outermost_start_ = now_ + tick;
    loops_.push_back({now_ + tick, 0, -2, runs_.size(), kind, site});
  }

  void enter(Index iteration) {
    Loop& loop = loops_.back();
    if (loop.iteration_start != now_ || loop.iteration + 1 != iteration) {
      runs_.push_back({now_ + tick, iteration, iteration});
    }
    runs_.back().last_iteration = iteration;
    now_ += tick;
    loop.iteration_start = now_;
    loop.iteration = iteration;
  }

  void close() {
    runs_.resize(loops_.back().first_run);
    loops_.pop_back();
    if (loops_.size() == 1) outermost_start_ = never;
  }

  // The loop in which a concurrent moment parted from now.
  Meeting meeting_with(Stamp then) const;
  std::vector<Index> iterations() const;

 private:
  // Consecutive iterations that took one tick each; an inner loop needs just one.
  struct Run {
    Stamp start;
    Index iteration;
    Index last_iteration;
  };

  static constexpr Stamp never = ~Stamp{0};

  Stamp now_ = tick;
  Stamp outermost_start_ = never;
  std::vector<Loop> loops_;
  std::vector<Run> runs_;
};

}  // namespace pram::detail
