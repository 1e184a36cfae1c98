// Which of an algorithm's steps outside the DSL a job takes.
#pragma once

#include <string>
#include <vector>

#include <pram/lab/catalog/catalog.hpp>

namespace pram::lab {

// A step of Algorithm::uncounted that begins "key=value: ", with the key of a parameter, is taken
// only under that setting.
inline std::vector<std::string> uncounted_steps(const Algorithm& algorithm, const Job& job) {
  std::vector<std::string> steps = algorithm.uncounted;
  for (const Setting& setting : job.parameters) {
    std::erase_if(steps, [&](const std::string& step) {
      return step.starts_with(setting.name + '=') &&
             !step.starts_with(setting.name + '=' + setting.text + ':');
    });
  }
  return steps;
}

}  // namespace pram::lab
