// Pictures of schedules, as DOT.
#pragma once

#include <pram/traces/schedule.hpp>

namespace pram::viz {

// The schedules, all on the same number of processors, over one time axis.
std::string gantt_chart(const traces::Trace& trace, const traces::Timing& timing,
                        std::span<const traces::Schedule> schedules);

struct SpeedUpPoint {
  traces::Id processors = 1;
  Int greedy_time = 0;
  Int stealing_time = 0;
};

// The points are in increasing order, from one processor.
std::string speed_up_chart(const traces::Trace& trace, const traces::Timing& timing,
                           std::span<const SpeedUpPoint> points);

}  // namespace pram::viz
