// From a claim and its finished cells to a verdict.
#pragma once

#include <pram/lab/experiments/bound_check.hpp>
#include <pram/lab/guards/findings.hpp>

namespace pram::lab {

struct SweepCheck {
  const ClaimSweep* sweep = nullptr;
  std::vector<BoundCheck> bounds;
  std::vector<BoundCheck> controls;
};

struct LemmaCheck {
  const Lemma* lemma = nullptr;
  Index runs = 0;
  Index violations = 0;
  // The run with the least room, relative to its limit.
  std::string closest_cell;
  double closest_value = 0;
  double closest_limit = 0;

  std::string statement() const;
};

// Refers to the claim.
struct Judgement {
  const Claim* claim = nullptr;
  Verdict verdict = Verdict::inconclusive;
  std::string reason;  // when it is not consistent
  std::string advice;  // what to try then
  std::vector<SweepCheck> sweeps;
  std::vector<LemmaCheck> lemmas;
  guards::Findings guards;
  Index missing = 0;     // cells that the verdict needs and nobody has run
  bool crashed = false;  // a run failed, or an algorithm other than the claim's answered wrongly

  // Whether `pram verify` may exit with 0.
  bool is_acceptable() const;
};

// Throws BadInput for a formula that cannot be evaluated on a run.
Judgement judge(const Claim& claim, const CellResults& results,
                const guards::Findings& guards = {});

// If this is a sweep's first run, evaluates the formulas on it, to throw as judge() later would.
void try_formulas(const Claim& claim, const CellResult& run);

}  // namespace pram::lab
