// How an input is read as one of the planar flow problems.
#pragma once

#include <pram/lab/catalog/job.hpp>
#include <pram/lab/topics/flow/jobs.hpp>

namespace pram::lab {

// Those of a .min or .asn file. Otherwise the weights are capacities, which must not be negative,
// and the supplies are zero.
FlowAmounts planar_flow_amounts(const Input& input);

// Without supplies. Throws BadInput for a lower bound, or if the source is the target.
FlowAmounts max_flow_amounts(const Job& job);

}  // namespace pram::lab
