// Flows and assignments, held against the certificates that come with them. By linear programming
// duality these checks are proofs, and need no second solver. Each throws CheckFailed.
#pragma once

#include <pram/lab/catalog/job.hpp>

namespace pram::lab {

// The flow must be feasible and of the stated cost, and meet complementary slackness with the
// prices. Without a flow, the cut must break Hoffman's condition.
void verify_min_cost_flow(const Job& job, const Answer& answer);

// The prices must show that no matching of this size is cheaper, and the smaller side or the cover
// that none is larger.
void verify_assignment(const Job& job, const Answer& answer);

}  // namespace pram::lab
