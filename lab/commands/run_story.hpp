// `pram run --story`.
#pragma once

#include <pram/lab/commands/command.hpp>
#include <pram/lab/commands/run_result.hpp>

namespace pram::lab {

struct StoryRequest {
  std::string file;
  std::optional<Int> frames;

  void declare(Command& command);
  // These throw BadInput, before any time is spent, if there will be nothing to draw.
  void require_tellable(const Algorithm& algorithm) const;
  void require_small(const Input& input) const;
  // Runs the job once more, for its frames, and draws them. Does nothing without a file.
  void tell(const RunResult& result, const Request& request) const;
};

}  // namespace pram::lab
