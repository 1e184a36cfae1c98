// A claim's bounds, held against every family that fits its algorithm.
#pragma once

#include <deque>

#include <pram/lab/experiments/judgement.hpp>
#include <pram/lab/experiments/runner.hpp>

namespace pram::lab::hunt {

struct FamilyVerdict {
  std::string family;
  bool is_own = false;  // the claim as it is written
  std::optional<Judgement> judgement;
  std::string why_left_out;  // without one

  // The exceeded bound, or else the one whose ratio most surely grows; null if none was measured.
  const BoundCheck* worst_bound() const;
};

class FamilyVerdicts {
 public:
  // The claim must outlive it.
  FamilyVerdicts(const Claim& claim, Effort effort, const RunPlan& plan);
  FamilyVerdicts(const FamilyVerdicts&) = delete;
  FamilyVerdicts& operator=(const FamilyVerdicts&) = delete;

  // The worst first, and those that were left out last.
  const std::vector<FamilyVerdict>& all() const { return verdicts_; }
  // Contradicted on any family, consistent on all, or else inconclusive.
  Verdict verdict() const;
  bool is_acceptable() const;

 private:
  FamilyVerdict judge_family(const std::string& family);
  std::optional<ClaimSweep> moved_to(const std::string& family, const ClaimSweep& sweep,
                                     std::string& obstacle);
  // Runs the point's cells. Returns why it cannot be used, or nothing.
  std::string obstacle_at(const std::vector<Cell>& seeds);

  const Claim& claim_;
  RunPlan plan_;
  Int most_bulk_ = 0;  // n + m
  CellResults results_;
  std::deque<Claim> variants_;  // the judgements refer to them
  std::vector<FamilyVerdict> verdicts_;
};

}  // namespace pram::lab::hunt
