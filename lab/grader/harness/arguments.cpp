#include <pram/lab/grader/harness/arguments.hpp>

#include <pram/sim/load.hpp>

namespace pram::lab::grading {

Arguments::Arguments(LabMachine& machine, const Problem& posed) : m(machine), problem(posed) {
  for (const Value& value : problem.given) {
    if (value.kind == Value::Kind::number) continue;
    arrays[value.name] = load(m, value.name.c_str(), value.cells);
  }
  for (const Value& value : problem.expected) {
    if (value.name == "result" || arrays.contains(value.name)) continue;
    arrays[value.name] = Call::Cells(m, value.name.c_str(), std::ssize(value.cells));
  }
}

const Numbers& Arguments::given(const std::string& name) const {
  for (const Value& value : problem.given) {
    if (value.name == name) return value.cells;
  }
  throw std::logic_error("the lab has no argument " + name);
}

// Past the checker, because a cell that was never written is a wrong answer and not a conflict.
std::vector<Value> Arguments::answer() const {
  std::vector<Value> values;
  for (const Value& wanted : problem.expected) {
    Numbers cells;
    if (wanted.kind == Value::Kind::number) {
      cells.push_back(result);
    } else if (const auto slice = arrays.at(wanted.name).slice(); !slice.empty()) {
      const auto* first = pram::detail::Backstage::ref(slice, 0).address;
      for (Index i = 0; i < slice.size(); ++i) cells.push_back(pram::detail::decode<Int>(first[i]));
    }
    values.push_back({wanted.name, cells, wanted.kind});
  }
  return values;
}

const Call::Cells& Call::in(const char* name) const {
  return out(name);
}

Call::Cells& Call::out(const char* name) const {
  return arguments_->arrays.at(name);
}

Slice<LabMachine, Int> Call::slice(const char* name) const {
  return out(name).slice();
}

Int Call::number(const char* name) const {
  return arguments_->given(name)[0];
}

void Call::returns(Int result) const {
  arguments_->result = result;
}

void Call::returns(Cells result) const {
  arguments_->arrays["result"] = std::move(result);
}

}  // namespace pram::lab::grading
