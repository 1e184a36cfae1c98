#include <pram/lab/catalog/answer.hpp>

namespace pram::lab {

Answer::Answer() = default;
Answer::Answer(SequenceAnswer kind) : variant(std::move(kind)) {}
Answer::Answer(SingleSourceAnswer kind) : variant(std::move(kind)) {}
Answer::Answer(AllPairsAnswer kind) : variant(std::move(kind)) {}
Answer::Answer(NegativeCycleAnswer kind) : variant(std::move(kind)) {}
Answer::Answer(OtherAnswer kind) : variant(std::move(kind)) {}
Answer::Answer(const Answer& other) = default;
Answer::Answer(Answer&& other) noexcept = default;
Answer& Answer::operator=(const Answer& other) = default;
Answer& Answer::operator=(Answer&& other) noexcept = default;
Answer::~Answer() = default;

bool Answer::operator==(const Answer& other) const {
  return static_cast<const variant&>(*this) == static_cast<const variant&>(other);
}

void Answer::json(JsonWriter& out) const {
  std::visit([&](const auto& kind) { kind.json(out); }, *this);
}

void Answer::csv(CsvWriter& out) const {
  std::visit([&](const auto& kind) { kind.csv(out); }, *this);
}

std::string Answer::summary(const SummaryWriter& words) const {
  return std::visit([&](const auto& kind) { return kind.summary(words); }, *this);
}

}  // namespace pram::lab
