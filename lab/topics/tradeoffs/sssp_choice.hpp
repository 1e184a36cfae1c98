// The parameters `sssp` and `t` of algorithms that call a single-source algorithm.
#pragma once

#include <pram/algorithms/sssp/routine.hpp>
#include <pram/lab/catalog/catalog.hpp>

namespace pram::lab {

// Those two, with `usual` as the default of `sssp`, and then the others.
std::vector<Parameter> sssp_parameters(const std::string& usual,
                                       std::vector<Parameter> others = {});

// `l` and `p` of tradeoff-dense, and then the others. Without them, each search takes the paper's.
std::vector<Parameter> phase_parameters(std::vector<Parameter> others = {});

// For the engines and words of PRAM_SHARE. Sums reach 2 · n · the largest weight.
template <Machine M, class Word>
SsspRoutine<M, Weight<M, Word>> chosen_sssp(const Job& job);

}  // namespace pram::lab
