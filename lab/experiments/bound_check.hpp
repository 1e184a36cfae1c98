// One bound, held against the runs of one sweep.
#pragma once

#include <pram/lab/experiments/claim.hpp>

namespace pram::lab {

struct BoundCheck {
  const Bound* bound = nullptr;
  const ClaimSweep* sweep = nullptr;
  std::string algorithm;  // empty for the claim's own
  // At the points where every seed finished.
  Samples real_costs;
  Samples soft_costs;
  Samples limits;  // the formula's values
  Evidence evidence;
  Trend trend;

  // Those that the bound is about: the soft ones under Õ.
  const Samples& costs() const { return bound->kind == BoundKind::soft ? soft_costs : real_costs; }
  bool is_measured() const { return real_costs.x.size() >= 2; }
  // Such as "work = Õ(n² · t)".
  std::string statement() const;
  // Such as "soft work".
  std::string cost_name(BoundKind kind) const;
  std::string cost_name() const { return cost_name(bound->kind); }
};

// `runs` are the sweep's own, or another algorithm's on the same inputs. Throws BadInput for a
// formula that cannot be evaluated.
BoundCheck check_bound(const Bound& bound, const Runs& runs, const ClaimSweep& sweep,
                       const CellResults& results);

// The finished runs at one point, one for each seed; none unless all have counts.
std::vector<const CellResult*> finished_runs(const std::vector<Cell>& seeds,
                                             const CellResults& results);

}  // namespace pram::lab
