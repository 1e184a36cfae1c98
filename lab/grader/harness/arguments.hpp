// A problem, loaded into a machine.
#pragma once

#include <pram/lab/grader/harness/call.hpp>
#include <pram/lab/grader/harness/exercise.hpp>

namespace pram::lab::grading {

struct Arguments {
  // Loads what is given, and makes an unset array for each that the function must fill.
  Arguments(LabMachine& machine, const Problem& posed);

  const Numbers& given(const std::string& name) const;
  // In the form of problem.expected.
  std::vector<Value> answer() const;

  LabMachine& m;
  const Problem& problem;
  std::map<std::string, Call::Cells> arrays;
  Int result = 0;
};

}  // namespace pram::lab::grading
