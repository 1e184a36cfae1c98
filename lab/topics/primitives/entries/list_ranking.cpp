#include <pram/algorithms/primitives/list_ranking.hpp>
#include <pram/lab/topics/primitives/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  return run_counting(job, engine, [&]<Machine M>(M& m, const std::vector<Int>& numbers) {
    const auto next = load(m, "next", successors_by_value(numbers));
    return unload(m.run([&] { return list_ranks(m, next); }));
  });
}

const Registration entry({
    .name = "list-ranking",
    .summary = "links the items by increasing value; how many follow each",
    .source = "Cole and Vishkin, \"Deterministic Coin Tossing with Applications to Optimal "
              "Parallel List Ranking\"",
    .departures = "One coin toss a level, and each stretch between rulers is walked in sequence: "
                  "depth O(log² n), not O(log n).",
    .model = Model::erew,
    .work = "O(n)",
    .depth = "O(log² n)",
    .run = run,
    .verify = verify_list_ranks,
});

}  // namespace
}  // namespace pram::lab
