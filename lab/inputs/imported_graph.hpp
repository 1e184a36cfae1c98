// The part of from_boost that needs no Boost.
#pragma once

#include <optional>
#include <string_view>

#include <pram/lab/inputs/input.hpp>

namespace pram::lab::detail {

class ImportedGraph {
 public:
  ImportedGraph(Index vertices, std::optional<Index> round);
  void add_arc(Index tail, Index head, std::string_view weight);
  void make_undirected();
  Input finish() { return std::move(input_); }

 private:
  Input input_;
  std::optional<Index> round_;
};

}  // namespace pram::lab::detail
