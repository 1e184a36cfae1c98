// What `pram run` found, and its two printed forms.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>

#include <pram/lab/catalog/catalog.hpp>
#include <pram/lab/guards/findings.hpp>

namespace pram::lab {

struct RunResult {
  const Algorithm& algorithm;
  const Job& job;
  std::uint64_t seed = 1;
  std::optional<Model> checked;  // the model that the run was checked under
  std::optional<guards::Findings> guards;
  std::optional<Execution> sim;
  std::optional<Execution> native;
  std::optional<bool> agreement;  // empty with one engine
  std::optional<bool> verified;   // empty with --no-verify

  const Answer& answer() const { return sim ? sim->answer : native->answer; }
};

void print_summary(std::ostream& out, const RunResult& result);

// The object of format "pram-run".
void print_json(std::ostream& out, const RunResult& result);

}  // namespace pram::lab
