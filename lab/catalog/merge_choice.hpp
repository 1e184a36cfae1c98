// The parameters of the planar algorithms that merge dense distance graphs.
#pragma once

#include <pram/algorithms/planar/dense_union.hpp>
#include <pram/lab/catalog/algorithm.hpp>

namespace pram::lab {

// `step`, `d` and `small`.
inline std::vector<Parameter> merge_parameters() {
  return {{.name = "step",
           .summary = "the Bellman-Ford step on dense distance graphs; by default monge",
           .choices = {{"monge"}, {"plain"}}},
          {.name = "d",
           .summary = "hops of the top hub set in a merge of b vertices; by default 0, for b^(1/3)",
           .least = 0,
           .fallback = [](const Job&) -> Int { return MergeOptions{}.d; }},
          {.name = "small",
           .summary = "merges of at most so many vertices use Floyd-Warshall; by default 16",
           .least = 0,
           .fallback = [](const Job&) -> Int { return MergeOptions{}.small; }}};
}

inline MergeOptions chosen_merge(const Job& job) {
  return {.step = job.choice("step") == "plain" ? DenseStepKind::plain : DenseStepKind::monge,
          .d = job.parameter("d"),
          .small = job.parameter("small")};
}

}  // namespace pram::lab
