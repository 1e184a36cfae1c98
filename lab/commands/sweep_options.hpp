// The options that `pram sweep` and `pram verify` share.
#pragma once

#include <pram/lab/commands/command.hpp>
#include <pram/lab/experiments/runner.hpp>

namespace pram::lab {

struct SweepOptions {
  std::string shard = "0/1";
  std::optional<Int> jobs;
  std::optional<Int> max_work;
  std::optional<Int> max_seconds;
  std::optional<Int> max_memory;

  void declare(Command& command);
  RunPlan plan() const;
};

}  // namespace pram::lab
