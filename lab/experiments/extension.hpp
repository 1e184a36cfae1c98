// Adding seeds or sizes to a claim that its own runs leave undecided.
#pragma once

#include <pram/lab/experiments/judgement.hpp>
#include <pram/lab/experiments/runner.hpp>

namespace pram::lab {

// Runs claim number `which`, and extends its sweeps step by step, for added runs of up to `seconds`
// in all. The experiment and its folder gain the cells, and `results` their runs. The guards
// run first, since more runs cannot help an unsound program; their findings are returned.
guards::Findings extend_until_decided(Experiment& experiment, std::size_t which,
                                      std::optional<Folder>& folder, const RunPlan& plan,
                                      double seconds, CellResults& results);

}  // namespace pram::lab
