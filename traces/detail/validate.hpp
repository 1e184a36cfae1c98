#pragma once

#include <pram/traces/trace.hpp>

namespace pram::traces::detail {

// Turns the file's node ids into positions and sorts the edges. Throws BadInput unless the trace
// then keeps every promise that Trace makes.
void validate(Trace& trace, const std::vector<Id>& ids);

}  // namespace pram::traces::detail
