// `pram run --draw`.
#pragma once

#include <pram/lab/commands/command.hpp>
#include <pram/lab/commands/run_result.hpp>

namespace pram::lab {

struct DrawRequest {
  std::string file;

  void declare(Command& command);
  // Throws BadInput, before any time is spent, if there will be nothing to draw.
  void require_drawable(const Algorithm& algorithm) const;
  // Does nothing without a file.
  void draw(const RunResult& result) const;
};

}  // namespace pram::lab
