// A trace on P processors. A node runs to its end on one processor, and scheduling is free.
#pragma once

#include <pram/traces/analysis.hpp>

namespace pram::traces {

enum class Policy {
  greedy,        // one queue of ready nodes, first in, first out
  work_stealing  // a deque each: take the newest of one's own, or the oldest of a random other's
};

const char* name_of(Policy policy);

struct Placement {
  Int start = 0;
  Id processor = 0;
  bool stolen = false;
};

struct Schedule {
  Policy policy = Policy::greedy;
  Id processors = 1;
  Int time = 0;
  Int steals = 0;
  std::vector<Placement> placements;  // by node
};

struct ScheduleOptions {
  Policy policy = Policy::greedy;
  Id processors = 1;
  std::uint64_t seed = 1;
};

// Throws BadInput for a trace of phases, whose nodes are not sequential.
Schedule schedule(const Trace& trace, const ScheduleOptions& options);

// max(W/P, D), and Brent's W/P + D.
struct Bounds {
  double lower = 0;
  double upper = 0;
};

Bounds bounds_on(const Timing& timing, Id processors);
// In exact arithmetic.
bool within_bounds(const Timing& timing, const Schedule& schedule);

// The Trace Event Format that Perfetto opens: a process for each schedule, a thread for each
// processor, and a microsecond for each unit of work.
void write_chrome_trace(std::ostream& out, const Trace& trace, const Timing& timing,
                        std::span<const Schedule> schedules);

}  // namespace pram::traces
