// Runs the cells that an experiment still lacks.
#pragma once

#include <functional>

#include <pram/lab/experiments/folder.hpp>

namespace pram::lab {

// Takes the cells whose position is `index` modulo `count`.
struct Shard {
  Int index = 0;
  Int count = 1;
};

// Reads I/N.
Shard parse_shard(const std::string& text);

struct RunPlan {
  CellLimits limits;
  Shard shard;
  Index jobs = 0;  // 0 for one on each core
};

// Hears of each cell that is there to stay, stored ones first. It may print.
using CellListener = std::function<void(const CellResult&)>;

// Stores each cell in the folder, if there is one, as soon as it ends. A stored cell runs again
// only if it failed, or stopped at a limit that is now higher. Returns the stored cells too. Those
// that are `known` from an earlier call do not run again.
CellResults run_cells(const std::vector<Cell>& cells, const std::optional<Folder>& folder,
                      const RunPlan& plan, const CellListener& listener, CellResults known = {});

}  // namespace pram::lab
