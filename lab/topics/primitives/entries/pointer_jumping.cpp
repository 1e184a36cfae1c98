#include <pram/algorithms/primitives/pointer_jumping.hpp>
#include <pram/lab/topics/primitives/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  return run_counting(job, engine, [&]<Machine M>(M& m, const std::vector<Int>& numbers) {
    auto next = load(m, "next", successors_by_value(numbers));
    return unload(m.run([&] {
      auto ranks = tabulate(m, "rank", next.size(), [&](Index v) -> Int {
        if (next[v] >= 0) return 1;
        next[v] = v;
        return 0;
      });
      jump_to_roots(m, next.slice(), ranks.slice(), plus);
      return ranks;
    }));
  });
}

const Registration entry({
    .name = "pointer-jumping",
    .summary = "the ranks of list-ranking, by doubling",
    .source = "Wyllie, \"The Complexity of Parallel Computations\"",
    .model = Model::crew,
    .work = "O(n log n)",
    .depth = "O(log n)",
    .run = run,
    .verify = verify_list_ranks,
});

}  // namespace
}  // namespace pram::lab
