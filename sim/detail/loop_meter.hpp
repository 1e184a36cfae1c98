// The cost of one parallel loop whose iterations run one after another.
#pragma once

#include <optional>

#include <pram/sim/detail/strand.hpp>

namespace pram::detail {

// Most iterations only read and write cells, so their depth is their work, and the loop keeps one
// maximum. Whatever else an iteration does sets strand.eventful and is settled out of line. That
// keeps the code of each loop small, and lets the compiler reduce an inner loop to its body.
class LoopMeter {
 public:
  explicit LoopMeter(Index iterations);
  LoopMeter(const LoopMeter&) = delete;
  LoopMeter& operator=(const LoopMeter&) = delete;
  PRAM_INLINE ~LoopMeter() { strand.place = place_.parent; }

  // Returns the time at which the iteration starts.
  PRAM_INLINE Count begin(Index iteration) {
    place_.iteration = iteration;
    strand.eventful = 0;
    return strand.work++;
  }

  // Returns the iteration's depth, or 0 once it is accounted for.
  PRAM_INLINE Count end(Count start) {
    if (strand.eventful == 0) return strand.work - start;
    settle(start);
    return 0;
  }

  // `deepest` is the most that end() returned.
  void finish(Count deepest);

 private:
  // What the three depths leave out of the work.
  struct Hidden {
    Count depth;
    Count span;
    Count soft_depth;
  };

  // Of the eventful iterations. The first of them sets it, since most loops have none.
  struct Settled {
    Hidden hidden;  // when the current iteration began
    Count deepest;
    Count longest;
    Count soft_deepest;
    Count freed_cells;
    Count kept_depth;  // of the iteration whose phases are kept
    Count kept_iteration;
  };

  void settle(Count start);

  Place place_;
  Index iterations_;
  Count work_before_;
  Hidden hidden_before_;
  Count peak_before_;
  Count first_share_;
  std::optional<Settled> settled_;
};

}  // namespace pram::detail
