// One offline page that plays a trace step by step.
#pragma once

#include <pram/traces/trace.hpp>

namespace pram::viz {

std::string player_page(const traces::Trace& trace);

}  // namespace pram::viz
