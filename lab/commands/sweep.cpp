// `pram sweep`: algorithms over a grid of sizes, parameters and seeds.
#include <iostream>
#include <memory>

#include <fmt/core.h>

#include <pram/lab/commands/sweep_options.hpp>
#include <pram/lab/experiments/report.hpp>
#include <pram/lab/experiments/tables.hpp>

namespace pram::lab {
namespace {

struct SweepRequest {
  Sweep sweep;
  std::optional<Int> seeds;
  std::string out;
  SweepOptions running;
};

std::string command_of(const Sweep& sweep) {
  std::string command = program_words() + " sweep";
  for (const std::string& algorithm : sweep.algorithms) command += " " + shell_word(algorithm);
  command += " --gen " + shell_word(sweep.gen);
  for (const std::string& setting : sweep.settings) command += " --set " + shell_word(setting);
  return fmt::format("{} --seeds {}", command, sweep.seeds);
}

ExitStatus run(const SweepRequest& options) {
  Sweep sweep = options.sweep;
  sweep.seeds = options.seeds.value_or(sweep.seeds);
  const RunPlan plan = options.running.plan();
  const std::vector<Cell> cells = cells_of(sweep);
  const Folder folder = Folder::open_for({command_of(sweep), cells}, options.out);

  // A limit is a result; a wrong answer, a crash or a refused input is not.
  ExitStatus status = ExitStatus::success;
  const CellResults results = run_cells(cells, folder, plan, [&](const CellResult& result) {
    if (result.status == CellStatus::done) return;
    std::cerr << fmt::format("pram: {}: {}: {}\n", name_of(result.status), result.cell.key(),
                             result.message);
    if (result.status == CellStatus::wrong || result.status == CellStatus::failed) {
      status = ExitStatus::check_failed;
    } else if (result.status == CellStatus::refused && status == ExitStatus::success) {
      status = ExitStatus::bad_input;
    }
  });
  if (results.size() < cells.size()) {
    std::cout << fmt::format("Shard {} is done; {} cells of other shards are missing.\n",
                             options.running.shard, cells.size() - results.size());
    return status;
  }
  write_cell_table(folder, results);
  std::cout << as_text(cost_table(cells, results));
  std::cerr << fmt::format("pram: every cell is in {}; for plots, run: pram report {}\n",
                           (folder.path() / "cells.csv").string(), shell_word(options.out));
  return status;
}

void declare_sweep(Command& command) {
  const auto options = std::make_shared<SweepRequest>();
  command.option({"algorithms", "NAME", "one or more of `pram list`", true},
                 options->sweep.algorithms);
  command.option({"--gen", "FAMILY:KEY=VALUES,...", "such as random:n=2^8..2^14,m=8*n", true},
                 options->sweep.gen);
  command.option({"--set", "KEY=VALUES", "such as t=1,2,4 or t=1..64 or t=sqrt(n)"},
                 options->sweep.settings);
  command.option({"--seeds", "K", "run each point with the seeds 1 to K (3)"}, options->seeds, 1);
  command.option({"--out", "DIR", "where cells are stored; the same command resumes", true},
                 options->out);
  options->running.declare(command);
  command.action([options] { return run(*options); });
}

const CommandRegistration sweep_command("sweep",
                                        "Count costs over a grid of sizes, parameters and seeds",
                                        declare_sweep);

}  // namespace
}  // namespace pram::lab
