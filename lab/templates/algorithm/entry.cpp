// Adds running_max to the commands, with the check of its answer.
#include <algorithm>

#include <pram/lab/registry.hpp>

#include "running_max.hpp"

using namespace pram::lab;

const Registration running_max_entry(Algorithm{
    .name = "running-max",
    .summary = "the maximum of each prefix",
    .problem = Problem::sequence,
    .model = pram::Model::crew,
    .work = "O(n log n)",
    .depth = "O(log n)",
    .run = on_numbers([](auto& m, auto& numbers, const Job&) { return running_max(m, numbers); }),
    .verify = same_as([](const Job& job) {
      std::vector<pram::Int> best = numbers_of(job);
      for (std::size_t i = 1; i < best.size(); ++i) best[i] = std::max(best[i - 1], best[i]);
      return best;
    }),
});
