#include <pram/lab/commands/sweep_options.hpp>

namespace pram::lab {

void SweepOptions::declare(Command& command) {
  command.option({"--shard", "I/N", "run only share I of N, from 0; shards may share --out"},
                 shard);
  command.option({"--jobs", "P", "cells to run at once (one per core)"}, jobs, 1);
  command.option({"--max-work", "N", "stop a cell past this much work"}, max_work, 1);
  command.option({"--max-seconds", "S", "stop a cell past this much processor time"}, max_seconds,
                 1);
  command.option({"--max-memory", "MIB", "stop a cell past this much memory"}, max_memory, 1);
}

RunPlan SweepOptions::plan() const {
  return {.limits = {max_work.value_or(0), max_seconds.value_or(0), max_memory.value_or(0)},
          .shard = parse_shard(shard),
          .jobs = jobs.value_or(0)};
}

}  // namespace pram::lab
