// What follows from a trace's nodes and edges alone.
#pragma once

#include <pram/traces/trace.hpp>

namespace pram::traces {

// The run on as many processors as it can use.
struct Timing {
  Int work = 0;
  Int depth = 0;
  std::vector<Int> start;      // by node
  std::vector<bool> critical;  // by node: on the one heaviest path that the simulator also takes

  double parallelism() const {
    return depth == 0 ? 0 : static_cast<double>(work) / static_cast<double>(depth);
  }
};

Timing timing_of(const Trace& trace);

// The critical path by phase and line, largest share first. A closed kernel is one line.
std::vector<Share> critical_lines(const Trace& trace, const Timing& timing);

// The critical path's units in each phase, those of inner phases included.
std::vector<Int> critical_phases(const Trace& trace, const Timing& timing);

// The depth once the barriers that end foreach loops and steps are gone, and a read waits only for
// the write that it sees. Private variables may carry any value forwards, so an iteration still
// follows the code that started it, and the code after a fork follows both branches. Empty for a
// trace of phases.
std::optional<Int> dataflow_depth(const Trace& trace);

struct Culprit {
  Id node = none;
  Int operation = 0;
};

// The accesses that stopped a checked run, as far as the trace lists them.
std::vector<Culprit> culprits_of(const Trace& trace);

struct Stretch {
  Int from = 0;
  Int to = 0;
  double parallelism = 0;  // the mean number of operations per time step
};

// The depth, cut into at most `pieces` stretches of nearly equal length.
std::vector<Stretch> parallelism_profile(const Trace& trace, const Timing& timing, Int pieces);

}  // namespace pram::traces
