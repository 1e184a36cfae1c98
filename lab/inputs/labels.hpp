// The input's own names for its vertices.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <pram/algorithms/graph/ids.hpp>
#include <pram/sim/types.hpp>

namespace pram::lab {

class Labels {
 public:
  // The labels first, first + 1, ..., which take no memory.
  static Labels numbered(Index count, Index first);

  Index size() const { return count_; }
  std::string operator[](Vertex v) const;
  std::optional<Vertex> find(std::string_view label) const;

 private:
  Index count_ = 0;
  Index first_ = 0;
};

}  // namespace pram::lab
