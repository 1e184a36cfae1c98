// Graphs written out arc by arc, for the counterexamples.
#pragma once

#include <array>

#include <pram/tests/support/graphs.hpp>

namespace pram::lab {

// Tail, head and weight. In order of tails, so an arc's place here is its position in the graph.
using Arcs = std::vector<std::array<int, 3>>;

inline Input input_of(Index n, const Arcs& arcs) {
  std::string text = "p sp " + std::to_string(n) + ' ' + std::to_string(arcs.size()) + '\n';
  for (const auto& [tail, head, weight] : arcs) {
    text += "a " + std::to_string(tail + 1) + ' ' + std::to_string(head + 1) + ' ' +
            std::to_string(weight) + '\n';
  }
  return read_text(text, "slip.gr");
}

}  // namespace pram::lab
