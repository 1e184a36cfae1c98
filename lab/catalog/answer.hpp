// An algorithm's answer in plain memory, of any of the kinds in answers/.
#pragma once

#include <memory>
#include <variant>

#include <pram/lab/catalog/answers/sequence.hpp>
#include <pram/lab/catalog/answers/shortest_paths.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {

// Holds any kind, so that a new one changes no other file.
class OtherAnswer {
 public:
  template <AnswerKind Kind>
    requires(!std::same_as<Kind, OtherAnswer>)
  explicit OtherAnswer(Kind kind) : held_(std::make_shared<Holder<Kind>>(std::move(kind))) {}

  template <AnswerKind Kind>
  const Kind* find() const {
    const auto* holder = dynamic_cast<const Holder<Kind>*>(held_.get());
    return holder == nullptr ? nullptr : &holder->kind;
  }

  bool operator==(const OtherAnswer& other) const { return held_->equals(other); }
  void json(JsonWriter& out) const { held_->json(out); }
  void csv(CsvWriter& out) const { held_->csv(out); }
  std::string summary(const SummaryWriter& words) const { return held_->summary(words); }

 private:
  struct Held {
    virtual ~Held() = default;
    virtual bool equals(const OtherAnswer& other) const = 0;
    virtual void json(JsonWriter& out) const = 0;
    virtual void csv(CsvWriter& out) const = 0;
    virtual std::string summary(const SummaryWriter& words) const = 0;
  };

  template <class Kind>
  struct Holder final : Held {
    explicit Holder(Kind&& value) : kind(std::move(value)) {}
    bool equals(const OtherAnswer& other) const override {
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

// The four commonest kinds are alternatives of the variant, so std::get works for them too.
class Answer : public std::variant<SequenceAnswer, SingleSourceAnswer, AllPairsAnswer,
                                   NegativeCycleAnswer, OtherAnswer> {
  template <class Kind>
  static constexpr bool is_alternative =
      std::same_as<Kind, SequenceAnswer> || std::same_as<Kind, SingleSourceAnswer> ||
      std::same_as<Kind, AllPairsAnswer> || std::same_as<Kind, NegativeCycleAnswer>;

 public:
  // Out of line, or every catalog entry would compile the variant's.
  Answer();
  Answer(SequenceAnswer kind);
  Answer(SingleSourceAnswer kind);
  Answer(AllPairsAnswer kind);
  Answer(NegativeCycleAnswer kind);
  Answer(OtherAnswer kind);
  Answer(const Answer& other);
  Answer(Answer&& other) noexcept;
  Answer& operator=(const Answer& other);
  Answer& operator=(Answer&& other) noexcept;
  ~Answer();

  template <AnswerKind Kind>
    requires(!std::same_as<Kind, Answer>)
  Answer(Kind kind) : Answer(OtherAnswer(std::move(kind))) {}

  // Null when the answer is of another kind.
  template <AnswerKind Kind>
  const Kind* find() const {
    if constexpr (is_alternative<Kind>) {
      return std::get_if<Kind>(this);
    } else {
      const auto* other = std::get_if<OtherAnswer>(this);
      return other == nullptr ? nullptr : other->find<Kind>();
    }
  }
  template <AnswerKind Kind>
  const Kind& as() const {
    if (const Kind* kind = find<Kind>()) return *kind;
    throw CheckFailed("the answer is of the wrong kind");
  }

  bool operator==(const Answer& other) const;
  void json(JsonWriter& out) const;
  void csv(CsvWriter& out) const;
  std::string summary(const SummaryWriter& words) const;
};

}  // namespace pram::lab
