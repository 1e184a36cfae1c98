// The input's own names for its vertices.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <pram/algorithms/graph/ids.hpp>
#include <pram/sim/types.hpp>

namespace pram::lab {

class Labels {
 public:
  // The labels first, first + 1, ..., which take no memory.
  static Labels numbered(Index count, Index first);

  Index size() const { return count_; }
  bool is_numbered() const { return table_.empty(); }
  std::string operator[](Vertex v) const;
  std::optional<Vertex> find(std::string_view label) const;

  // The vertex with this label, which becomes the next vertex if it is new. Not for numbered
  // labels.
  Vertex intern(std::string_view label);

 private:
  std::string_view stored(Vertex v) const;
  std::size_t slot_of(std::string_view label) const;
  void grow_table();

  Index count_ = 0;
  Index first_ = 0;
  // Text labels lie end to end, under an open-addressing table, with no allocation for each.
  std::string text_;
  std::vector<std::size_t> ends_;
  std::vector<Vertex> table_;
};

}  // namespace pram::lab
