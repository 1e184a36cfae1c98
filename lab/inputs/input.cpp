#include <pram/lab/inputs/input.hpp>

#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

void move_to_scale(Input& input, int scale) {
  Column& numbers = input.graph ? input.graph->weights : input.sequence;
  if (numbers.scale() >= scale) return;
  Column finer = Column::on_scale(scale);
  for (Index i = 0; i < numbers.size(); ++i) {
    if (finer.append({numbers[i], numbers.scale()})) continue;
    throw BadInput(input.origin +
                   ": its numbers have too many digits to share a scale with the other input's; "
                   "keep fewer decimals with --round DIGITS");
  }
  numbers = std::move(finer);
}

}  // namespace

std::string InputKind::description() const {
  return std::string(name) + (second == nullptr ? "" : " and " + std::string(second->name));
}

bool InputKind::admits(const InputKind& given) const {
  if ((second == nullptr) != (given.second == nullptr)) return false;
  if (second != nullptr && !second->admits(*given.second)) return false;
  return name == given.name || (name == graph.name && given.name == tree.name);
}

InputKind Input::kind() const {
  const InputKind own = declared_kind.value_or(graph ? InputKind::graph : InputKind::sequence);
  return second ? own.paired_with(*second->declared_kind) : own;
}

Input paired(Input first, Input second) {
  if (first.kind() != InputKind::string && second.kind() != InputKind::string) {
    move_to_scale(first, second.numbers().scale());
    move_to_scale(second, first.numbers().scale());
  }
  if (second.origin != first.origin) first.origin += " and " + second.origin;
  if (first.first_negative_weight.empty()) {
    first.first_negative_weight = second.first_negative_weight;
  }
  first.notes.insert(first.notes.end(), second.notes.begin(), second.notes.end());
  second.declared_kind = second.kind();
  first.second = std::make_shared<const Input>(std::move(second));
  return first;
}

}  // namespace pram::lab
