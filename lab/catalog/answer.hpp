// An algorithm's answer in plain memory, of any kind that a topic defines.
#pragma once

#include <any>
#include <concepts>
#include <limits>
#include <string>
#include <utility>

#include <pram/sim/errors.hpp>
#include <pram/sim/types.hpp>

namespace pram::lab {

inline constexpr Int128 unreachable = std::numeric_limits<Int128>::max();

// In answer_writers.hpp.
class JsonWriter;
class CsvWriter;
class SummaryWriter;

// A kind of answer is a struct with == that can write itself. Its weights are integers on the
// input's decimal scale.
template <class Kind>
concept AnswerKind =
    requires(const Kind& kind, JsonWriter& json, CsvWriter& csv, const SummaryWriter& words) {
      kind.json(json);
      kind.csv(csv);
      { kind.summary(words) } -> std::same_as<std::string>;
    };

class Answer {
 public:
  Answer() : Answer(Nothing{}) {}
  template <class Kind>
    requires(!std::same_as<Kind, Answer> && AnswerKind<Kind>)
  Answer(Kind kind) : held_(std::move(kind)), methods_(methods_of<Kind>()) {}

  // Null when the answer is of another kind.
  template <AnswerKind Kind>
  const Kind* find() const {
    return std::any_cast<Kind>(&held_);
  }
  template <AnswerKind Kind>
  Kind* find() {
    return std::any_cast<Kind>(&held_);
  }
  template <AnswerKind Kind>
  const Kind& as() const {
    if (const Kind* kind = find<Kind>()) return *kind;
    throw CheckFailed("the answer is of the wrong kind");
  }

  bool operator==(const Answer& other) const {
    return held_.type() == other.held_.type() && methods_->equal(*this, other);
  }
  void json(JsonWriter& out) const { methods_->json(*this, out); }
  void csv(CsvWriter& out) const { methods_->csv(*this, out); }
  std::string summary(const SummaryWriter& words) const { return methods_->summary(*this, words); }

 private:
  struct Nothing {
    bool operator==(const Nothing&) const = default;
    void json(JsonWriter&) const {}
    void csv(CsvWriter&) const {}
    std::string summary(const SummaryWriter&) const { return "none"; }
  };

  struct Methods {
    bool (*equal)(const Answer&, const Answer&);
    void (*json)(const Answer&, JsonWriter&);
    void (*csv)(const Answer&, CsvWriter&);
    std::string (*summary)(const Answer&, const SummaryWriter&);
  };

  template <class Kind>
  static const Methods* methods_of() {
    static constexpr Methods methods{
        [](const Answer& a, const Answer& b) { return a.as<Kind>() == b.as<Kind>(); },
        [](const Answer& a, JsonWriter& out) { a.as<Kind>().json(out); },
        [](const Answer& a, CsvWriter& out) { a.as<Kind>().csv(out); },
        [](const Answer& a, const SummaryWriter& words) { return a.as<Kind>().summary(words); }};
    return &methods;
  }

  std::any held_;
  const Methods* methods_;
};

}  // namespace pram::lab
