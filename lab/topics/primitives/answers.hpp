// A list of numbers.
#pragma once

#include <pram/lab/catalog/catalog.hpp>

namespace pram::lab {

struct SequenceAnswer {
  std::vector<Int> values;
  int scale = 0;  // 0 for counts and ranks, whatever the input's scale

  bool operator==(const SequenceAnswer&) const = default;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

}  // namespace pram::lab
