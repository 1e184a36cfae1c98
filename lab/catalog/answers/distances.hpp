// Distances from one source without a tree, as limited and approximate searches give them.
#pragma once

#include <pram/lab/catalog/answer.hpp>

namespace pram::lab {

struct DistancesAnswer {
  std::vector<Int128> distances;  // `unreachable` also beyond a limit

  bool operator==(const DistancesAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

}  // namespace pram::lab
