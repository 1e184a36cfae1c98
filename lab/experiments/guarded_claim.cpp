#include <pram/lab/experiments/guarded_claim.hpp>

#include <fmt/core.h>

#include <pram/lab/guards/guards.hpp>
#include <pram/lab/support/atomic_file.hpp>

namespace pram::lab {
namespace {

std::filesystem::path findings_file(const Claim& claim, const Folder& folder) {
  return folder.path() / "guards" /
         fmt::format("{}-{}.json", as_name(claim.id.substr(0, 120)), hash_of(claim.id));
}

}  // namespace

guards::Findings run_guards(const Claim& claim, Effort effort, const CellLimits& limits,
                            const std::optional<Folder>& folder) {
  std::vector<std::vector<guards::Sample>> sweeps;
  for (const ClaimSweep& sweep : claim.sweeps) {
    sweeps.emplace_back();
    for (const std::vector<Cell>& seeds : sweep.runs.cells) {
      const Cell& cell = seeds[0];
      sweeps.back().push_back({cell.recipe, cell.settings, static_cast<std::uint64_t>(cell.seed)});
    }
  }
  guards::Budget budget{.work = effort == Effort::quick ? 1'000'000 : 3'000'000};
  // The limit is for one plain run, and the guards make several slower ones.
  if (limits.seconds > 0) budget.seconds = std::min(budget.seconds, 10 + limits.seconds);
  guards::Findings findings = guard_sweeps(find_algorithm(claim.algorithm), sweeps, budget);
  if (folder) {
    create_directories(folder->path() / "guards");
    write_file(findings_file(claim, *folder), to_json(findings) + '\n');
  }
  return findings;
}

guards::Findings stored_findings(const Claim& claim, const Folder& folder) {
  return guards::findings_from_json(content_of(findings_file(claim, folder)).value_or(""))
      .value_or(guards::nothing_checked());
}

}  // namespace pram::lab
