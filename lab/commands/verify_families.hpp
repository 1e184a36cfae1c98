// `pram verify --all-families`.
#pragma once

#include <pram/lab/commands/command.hpp>
#include <pram/lab/experiments/claim.hpp>
#include <pram/lab/experiments/runner.hpp>

namespace pram::lab {

struct FamiliesRequest {
  RunPlan plan;
  Effort effort = Effort::full;
  std::string out;
  bool json = false;
};

ExitStatus verify_families(const std::vector<Claim>& claims, const FamiliesRequest& request);

}  // namespace pram::lab
