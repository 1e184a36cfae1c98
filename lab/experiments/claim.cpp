#include <pram/lab/experiments/claim.hpp>

#include <array>

namespace pram::lab {

std::string_view name_of(Verdict verdict) {
  constexpr std::array<std::string_view, 3> names{"consistent", "contradicted", "inconclusive"};
  return names[static_cast<std::size_t>(verdict)];
}

const std::vector<ClaimFile>& built_in_claims() {
  static const std::vector<ClaimFile> files{
#include "claim_files.inc"
  };
  return files;
}

std::vector<Cell> cells_of(const Claim& claim) {
  std::vector<Cell> cells;
  for (const ClaimSweep& sweep : claim.sweeps) {
    for (std::size_t i = 0; i < sweep.runs.cells.size(); ++i) {
      const auto add = [&](const Runs& runs) {
        cells.insert(cells.end(), runs.cells[i].begin(), runs.cells[i].end());
      };
      add(sweep.runs);
      for (const Control& control : sweep.controls) {
        if (control.runs) add(*control.runs);
      }
      for (const Runs& baseline : sweep.baselines) add(baseline);
    }
  }
  return without_repeats(cells);
}

}  // namespace pram::lab
