// A kind of answer is a comparable struct that can write itself. Its weights are integers on the
// input's decimal scale.
#pragma once

#include <concepts>
#include <limits>
#include <string>
#include <vector>

#include <pram/algorithms/graph/ids.hpp>
#include <pram/sim/types.hpp>

namespace pram::lab {

inline constexpr Int128 unreachable = std::numeric_limits<Int128>::max();

// In answer_writers.hpp.
class JsonWriter;
class CsvWriter;
class SummaryWriter;

template <class Kind>
concept AnswerKind =
    requires(const Kind& kind, JsonWriter& json, CsvWriter& csv, const SummaryWriter& words) {
      kind.json(json);
      kind.csv(csv);
      { kind.summary(words) } -> std::same_as<std::string>;
    };

}  // namespace pram::lab
