#include <pram/lab/topics/primitives/answers.hpp>

#include <pram/lab/catalog/answer_writers.hpp>

namespace pram::lab {

void SequenceAnswer::json(JsonWriter& out) const {
  out.list("values", std::ssize(values), [&](Index i) { return json_number(values[i], scale); });
}

void SequenceAnswer::csv(CsvWriter& out) const {
  out.row({"value"});
  for (const Int value : values) out.row({decimal_text(value, scale)});
}

std::string SequenceAnswer::summary(const SummaryWriter&) const {
  const Index size = std::ssize(values);
  if (size == 0) return "no values";
  return abridged(size, " ", [&](Index i) { return decimal_text(values[i], scale); }) +
         (size > items_shown ? " (" + std::to_string(size) + " values)" : "");
}

}  // namespace pram::lab
