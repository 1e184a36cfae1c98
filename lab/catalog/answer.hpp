// An algorithm's answer in plain memory. Weights are integers on the input's decimal scale.
// A kind of answer is a struct that can write itself; see the files in answers/.
#pragma once

#include <concepts>
#include <limits>
#include <memory>
#include <string>
#include <vector>

#include <pram/algorithms/graph/ids.hpp>
#include <pram/sim/errors.hpp>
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

// Holds any kind, unchanging, so copies are cheap.
class Answer {
 public:
  Answer() = default;
  template <AnswerKind Kind>
    requires(!std::same_as<Kind, Answer>)
  Answer(Kind kind) : held_(std::make_shared<Holder<Kind>>(std::move(kind))) {}

  // Null when the answer is of another kind.
  template <AnswerKind Kind>
  const Kind* find() const {
    const auto* holder = dynamic_cast<const Holder<Kind>*>(held_.get());
    return holder == nullptr ? nullptr : &holder->kind;
  }
  template <AnswerKind Kind>
  const Kind& as() const {
    if (const Kind* kind = find<Kind>()) return *kind;
    throw CheckFailed("the answer is of the wrong kind");
  }

  bool operator==(const Answer& other) const {
    return held_ == other.held_ || (held_ != nullptr && held_->equals(other));
  }
  void json(JsonWriter& out) const { held_->json(out); }
  void csv(CsvWriter& out) const { held_->csv(out); }
  std::string summary(const SummaryWriter& words) const { return held_->summary(words); }

 private:
  struct Held {
    virtual ~Held() = default;
    virtual bool equals(const Answer& other) const = 0;
    virtual void json(JsonWriter& out) const = 0;
    virtual void csv(CsvWriter& out) const = 0;
    virtual std::string summary(const SummaryWriter& words) const = 0;
  };

  template <class Kind>
  struct Holder final : Held {
    explicit Holder(Kind&& value) : kind(std::move(value)) {}
    bool equals(const Answer& other) const override {
      const Kind* same = other.find<Kind>();
      return same != nullptr && *same == kind;
    }
    void json(JsonWriter& out) const override { kind.json(out); }
    void csv(CsvWriter& out) const override { kind.csv(out); }
    std::string summary(const SummaryWriter& words) const override { return kind.summary(words); }

    Kind kind;
  };

  std::shared_ptr<const Held> held_;
};

}  // namespace pram::lab
