#include <pram/lab/experiments/runner.hpp>

#include <csignal>
#include <iostream>

#include <fmt/core.h>

#include <pram/lab/experiments/progress_bar.hpp>
#include <pram/lab/experiments/workers.hpp>
#include <pram/lab/support/user_files.hpp>
#include <pram/lab/support/whole_number.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

const std::string& this_build() {
  static const std::string hash = hash_of_program();
  return hash;
}

bool deserves_another_run(const CellResult& stored, const CellLimits& limits) {
  const auto raised = [&](Int CellLimits::*limit) {
    return limits.*limit == 0 || limits.*limit > stored.limits.*limit;
  };
  switch (stored.status) {
    case CellStatus::work_limit:
      return raised(&CellLimits::work);
    case CellStatus::time_limit:
      return raised(&CellLimits::seconds);
    case CellStatus::memory_limit:
      return raised(&CellLimits::mebibytes);
    default:
      return !stored.has_counts();
  }
}

// An algorithm may have been edited since its cells were stored, with no change of version. So
// where another build stored them, the cheapest of each algorithm must repeat exactly.
void require_same_counts(const Folder& folder, const CellResults& stored) {
  std::map<std::string, const CellResult*> cheapest;
  for (const auto& [key, result] : stored) {
    if (!result.has_counts() || result.build == this_build()) continue;
    const CellResult*& best = cheapest[result.cell.algorithm];
    if (best == nullptr || result.report.cost.work < best->report.cost.work) best = &result;
  }
  for (const auto& [algorithm, before] : cheapest) {
    const CellResult now = run_cell(before->cell, {.work = before->report.cost.work + 1});
    if (now.status == before->status && measures_of(now) == measures_of(*before)) continue;
    throw BadInput(fmt::format(
        "{} was made by another build of pram, in which {} had other counts; choose another --out",
        folder.path().string(), algorithm));
  }
}

}  // namespace

Shard parse_shard(const std::string& text) {
  const auto slash = text.find('/');
  if (slash != std::string::npos) {
    const Shard shard{parse_whole_number(text.substr(0, slash), "the I of --shard I/N"),
                      parse_whole_number(text.substr(slash + 1), "the N of --shard I/N")};
    if (shard.index >= 0 && shard.index < shard.count) return shard;
  }
  throw BadInput("--shard takes I/N with I from 0 to N - 1, not '" + text + "'");
}

CellResults run_cells(const std::vector<Cell>& cells, const std::optional<Folder>& folder,
                      const RunPlan& plan, const CellListener& listener, CellResults known) {
  // Under a limit on the size of files a write should fail with a message, as on a full disk.
  std::signal(SIGXFSZ, SIG_IGN);
  CellResults results = folder ? folder->load() : CellResults{};
  if (folder) require_same_counts(*folder, results);
  const bool resumes = known.empty() && !results.empty();
  std::vector<Cell> pending;
  for (Index i = 0; i < std::ssize(cells); ++i) {
    if (const auto earlier = known.find(cells[i].key()); earlier != known.end()) {
      listener(results[earlier->first] = earlier->second);
      continue;
    }
    const auto stored = results.find(cells[i].key());
    const bool is_ours = i % plan.shard.count == plan.shard.index;
    if (stored != results.end() &&
        !(is_ours && deserves_another_run(stored->second, plan.limits))) {
      listener(stored->second);
    } else if (is_ours) {
      pending.push_back(cells[i]);
    }
  }
  if (resumes) {
    std::cerr << fmt::format("pram: {} of {} cells are stored; running {}\n", results.size(),
                             cells.size(), pending.size());
  }

  const Index jobs = plan.jobs > 0 ? plan.jobs : usable_cores();
  ProgressBar bar(pending, jobs);
  Workers workers(plan.limits);
  for (auto next = pending.begin(); next != pending.end() || workers.busy() > 0; bar.draw()) {
    while (next != pending.end() && workers.busy() < jobs) workers.start(*next++);
    for (CellResult& result : workers.collect()) {
      result.program = PRAM_VERSION;
      if (folder) {
        result.build = this_build();
        folder->store(result);
      }
      bar.finished(result);
      bar.wipe();
      listener(results[result.cell.key()] = result);
    }
  }
  // Other shards may have finished cells meanwhile.
  return folder && plan.shard.count > 1 ? folder->load() : results;
}

}  // namespace pram::lab
