#pragma once

#include <pram/traces/trace.hpp>

namespace pram::traces::detail {

struct Caller {
  Id source = none;
  Id kernel = none;
};

// Turns the file's node ids into positions and sorts the edges. Throws BadInput unless the trace
// then keeps every promise that Trace makes.
void validate(Trace& trace, const std::vector<Id>& ids, const std::vector<Caller>& callers);

}  // namespace pram::traces::detail
