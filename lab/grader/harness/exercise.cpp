#include <pram/lab/grader/harness/exercise.hpp>

#include <pram/lab/grader/labs/labs.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab::grading {

std::string Bound::text() const {
  std::string text;
  for (const Term& term : terms) {
    text += (text.empty() ? "" : " + ") + std::to_string(term.factor);
    if (!term.quantity.empty()) text += ' ' + term.quantity;
  }
  return text;
}

Int Bound::value(const Problem& problem) const {
  Int sum = 0;
  for (const Term& term : terms) {
    sum += term.factor * (term.quantity.empty() ? 1 : problem.quantities.at(term.quantity));
  }
  return sum;
}

Problem Task::problem(const Case& which) const {
  Problem made = make(which);
  const Int n = which.n;
  const Int log = ceil_log2(n);
  made.quantities.insert(
      {{"n", n}, {"n²", n * n}, {"log n", log}, {"log² n", log * log}, {"n log n", n * log}});
  made.size = "n = " + std::to_string(n) + (made.size.empty() ? "" : ", ") + made.size;
  return made;
}

std::string Exercise::file(const std::string& ending) const {
  std::string stem = name;
  for (char& letter : stem) letter = letter == '-' ? '_' : letter;
  return stem + ending;
}

const std::vector<Exercise>& exercises() {
  static const std::vector<Exercise> all{
      sum_lab(),        scan_lab(),  race_lab(), maximum_lab(), pack_lab(), pointer_jumping_lab(),
      merge_sort_lab(), brent_lab(), bfs_lab(),  nearest_lab()};
  return all;
}

const Exercise& exercise_named(const std::string& name) {
  std::string names;
  int number = 0;
  for (const Exercise& exercise : exercises()) {
    ++number;
    if (exercise.name == name || std::to_string(number) == name) return exercise;
    names += (names.empty() ? "" : ", ") + exercise.name;
  }
  throw BadInput("there is no lab '" + name + "'; the labs are " + names);
}

}  // namespace pram::lab::grading
