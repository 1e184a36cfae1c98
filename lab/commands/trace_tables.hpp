// What `pram trace stats` and `pram trace schedule` print.
#pragma once

#include <pram/traces/schedule.hpp>

namespace pram::lab {

void print_stats(std::ostream& out, const traces::Trace& trace, const traces::Timing& timing);
void print_stats_json(std::ostream& out, const traces::Trace& trace, const traces::Timing& timing);

// The schedules are all on the same number of processors.
void print_schedules(std::ostream& out, const traces::Timing& timing,
                     std::span<const traces::Schedule> schedules);
void print_schedules_json(std::ostream& out, const traces::Timing& timing,
                          std::span<const traces::Schedule> schedules);

}  // namespace pram::lab
