// The picture of a trace, as DOT.
#pragma once

#include <pram/traces/trace.hpp>

namespace pram::viz {

enum class DataEdges { if_few, show, hide };

// Folds the trace as little as it must to fit a page.
std::string trace_picture(const traces::Trace& trace, DataEdges data_edges);

}  // namespace pram::viz
