#include <pram/lab/grader/grade.hpp>

#include <array>

namespace pram::lab::grading {

Finding& Grade::finding(const std::string& task, Check check) {
  for (Row& row : rows) {
    if (row.task == task && row.finding.check == check) return row.finding;
  }
  return rows.emplace_back(Row{task, {check}}).finding;
}

Status Grade::status(const std::string& task, Check check) const {
  for (const Row& row : rows) {
    if (row.task == task && row.finding.check == check) return row.finding.status;
  }
  return Status::skipped;
}

bool Grade::passed() const {
  return next() == nullptr;
}

const Row* Grade::next() const {
  for (const Row& row : rows) {
    if (row.finding.status != Status::failed) continue;
    // A conflict is the likely cause of a wrong answer.
    if (row.finding.check != Check::answer || status(row.task, Check::model) != Status::failed) {
      return &row;
    }
  }
  return nullptr;
}

double Grade::worth(const Row& row) const {
  constexpr std::array<double, 8> by_check{0, 0, 20, 15, 20, 35, 5, 5};
  return by_check[static_cast<std::size_t>(row.finding.check)] /
         static_cast<double>(exercise.tasks.size());
}

// Costs mean nothing outside the DSL, for a wrong answer, or against the model.
double Grade::points(const Row& row) const {
  const auto passes = [&](Check check) { return status(row.task, check) == Status::passed; };
  const Check check = row.finding.check;
  if (status("", Check::rules) != Status::passed || !passes(Check::answer)) return 0;
  if (check != Check::answer && !passes(Check::model)) return 0;
  const bool excused = check == Check::sanitizer && row.finding.status == Status::skipped;
  return passes(excused ? Check::threads : check) ? worth(row) : 0;
}

double Grade::score() const {
  double sum = 0;
  for (const Row& row : rows) sum += points(row);
  return sum;
}

}  // namespace pram::lab::grading
