// What defines a lab: its functions, their inputs and right answers, and their bounds.
#pragma once

#include <map>
#include <string>
#include <vector>

#include <pram/sim/model.hpp>
#include <pram/sim/types.hpp>

namespace pram::lab::grading {

using Numbers = std::vector<Int>;

// The distance of a vertex that cannot be reached. The starters define the same.
inline constexpr Int infinity = Int{1} << 60;

// Names one input of a task.
struct Case {
  Index n = 0;
  Index variety = 0;  // chooses the shape and the values; the lowest are the easiest to read
  Index t = 0;        // for a task with a parameter; 0 leaves the choice to it
};

// An argument or a result. What the function returns is called "result".
struct Value {
  enum class Kind { array, number };

  std::string name;
  Numbers cells;
  Kind kind = Kind::array;

  bool operator==(const Value&) const = default;
};

struct Problem {
  std::vector<Value> given;
  std::vector<Value> expected;
  std::string size;                       // "n = 8, t = 2", where n alone does not say it
  std::map<std::string, Int> quantities;  // for the bounds, beside those that follow from n
};

// A sum of terms such as 16 "n log n". The one list gives both the text and the value.
struct Bound {
  struct Term {
    Int factor = 0;
    std::string quantity;  // empty for a constant
  };

  std::vector<Term> terms;

  std::string text() const;
  Int value(const Problem& problem) const;
  bool constant() const { return terms.size() == 1 && terms[0].quantity.empty(); }
};

// One function that the student writes.
struct Task {
  std::string name;
  std::string call;  // a statement that calls it, given `m` and a Call named `call`
  Problem (*make)(const Case&) = nullptr;
  Model model = Model::crew;
  Bound work;
  Bound depth;
  std::vector<Case> measured;  // the inputs on which the bounds are checked
  std::string work_advice;
  std::string depth_advice;
  Index least_n = 1;
  Index drawn_n = 8;

  Problem problem(const Case& which) const;
};

struct Exercise {
  std::string name;
  std::string title;
  std::vector<std::string> primitives;  // the headers of algorithms/primitives/ that it may include
  std::vector<Task> tasks;

  // The name with underscores, and the ending.
  std::string file(const std::string& ending) const;
};

// In the order of the course.
const std::vector<Exercise>& exercises();

// By name or number. Throws BadInput, listing the labs.
const Exercise& exercise_named(const std::string& name);

}  // namespace pram::lab::grading
