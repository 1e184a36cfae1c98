// What the guards found, and what they could not check. docs/guards.md describes each.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include <pram/sim/types.hpp>

namespace pram::lab::guards {

enum class Guard { model, engines, answer, captured, uncounted };

struct Alarm {
  Guard guard = Guard::model;
  bool contradicts = false;  // else it only leaves the counts in doubt
  std::string message;       // names the source line and the input

  const char* advice() const;
};

struct Findings {
  std::vector<Alarm> alarms;               // at most one for each guard
  std::map<Guard, std::string> unchecked;  // and why
  Int inputs = 0;
  Int largest_n = 0;

  // One that contradicts, if there is one.
  const Alarm* gravest() const;
  // "checked ... on 5 inputs up to n = 4096; ... were not checked, because ..."
  std::string summary() const;
};

// For a stored experiment that has none.
Findings nothing_checked();

std::string to_json(const Findings& findings);
// Nothing when the text is damaged.
std::optional<Findings> findings_from_json(const std::string& text);

}  // namespace pram::lab::guards
