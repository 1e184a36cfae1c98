// `pram run --trace`.
#pragma once

#include <pram/lab/commands/command.hpp>
#include <pram/lab/commands/run_result.hpp>

namespace pram::lab {

struct TraceRequest {
  std::string file;
  std::string detail;
  std::string phase;

  void declare(Command& command);
  void require_consistent() const;
  // Simulates the run and writes its trace, even when a check stops it.
  Execution record(const RunResult& result, InspectorOptions inspection) const;
};

// Throws BadInput if two of the paths, empty ones aside, lead to one file.
void require_distinct(const std::vector<std::string>& paths);

// "bellman-ford on roads.gr", with the parameters.
std::string title_of(const RunResult& result);

}  // namespace pram::lab
