// Which numbers of a trace are vertices of the input. Types do not say: a vertex is a plain
// integer, and an algorithm may build graphs of its own. So this goes by what the run does with
// them.
#pragma once

#include <pram/traces/trace.hpp>

namespace pram::viz {

struct VertexUse {
  bool by_vertex = false;  // cell v belongs to vertex v
  bool holds_ids = false;  // its plain numbers are vertices
  bool foreign = false;    // the vertices in its cells are those of some other graph
};

// By array.
std::vector<VertexUse> vertex_uses(const traces::Trace& trace);

// The parts of "(4, 0)" or "4".
std::vector<std::string_view> parts_of(std::string_view value);
// The number, or -2 for any other text.
Index whole_number(std::string_view text);

}  // namespace pram::viz
