// What `pram verify` prints.
#pragma once

#include <pram/lab/experiments/judgement.hpp>

namespace pram::lab {

// Some lines: the verdict, the theorem, each bound with its exponents, and any objection.
std::string verdict_block(const Judgement& judgement);

std::string verdicts_json(const std::vector<Judgement>& judgements, Effort effort);

}  // namespace pram::lab
