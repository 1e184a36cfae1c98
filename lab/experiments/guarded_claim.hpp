// Running the guards for a claim, and keeping their findings in its folder.
#pragma once

#include <pram/lab/experiments/claim.hpp>
#include <pram/lab/guards/findings.hpp>

namespace pram::lab {

// Stores the findings, if there is a folder.
guards::Findings run_guards(const Claim& claim, Effort effort, const CellLimits& limits,
                            const std::optional<Folder>& folder);

// They say that nothing was checked if the folder has none.
guards::Findings stored_findings(const Claim& claim, const Folder& folder);

}  // namespace pram::lab
