// What `pram verify` prints.
#pragma once

#include <pram/lab/experiments/judgement.hpp>

namespace pram::lab {

// The claim, its verdict, the theorem, each bound with the measured exponent, and any objection.
std::string verdict_line(const Judgement& judgement);

std::string verdicts_json(const std::vector<Judgement>& judgements, Effort effort);

}  // namespace pram::lab
