// An algorithm's answer in plain memory. Weights are integers on the input's decimal scale.
#pragma once

#include <limits>
#include <variant>
#include <vector>

#include <pram/algorithms/graph/ids.hpp>
#include <pram/sim/types.hpp>

namespace pram::lab {

inline constexpr Int128 unreachable = std::numeric_limits<Int128>::max();

struct SequenceAnswer {
  std::vector<Int> values;
  int scale = 0;  // 0 for counts and ranks, whatever the input's scale

  bool operator==(const SequenceAnswer&) const = default;
};

struct SingleSourceAnswer {
  std::vector<Int128> distances;
  std::vector<Vertex> parents;

  bool operator==(const SingleSourceAnswer&) const = default;
};

struct AllPairsAnswer {
  std::vector<Int128> matrix;  // by rows

  bool operator==(const AllPairsAnswer&) const = default;
};

struct NegativeCycleAnswer {
  std::vector<Vertex> cycle;

  bool operator==(const NegativeCycleAnswer&) const = default;
};

using Answer =
    std::variant<SequenceAnswer, SingleSourceAnswer, AllPairsAnswer, NegativeCycleAnswer>;

}  // namespace pram::lab
