#include <pram/algorithms/primitives/group_by.hpp>
#include <pram/lab/topics/primitives/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  return run_counting(job, engine, [&]<Machine M>(M& m, const std::vector<Int>& numbers) {
    const auto a = load(m, "a", numbers);
    return unload(m.run([&] {
      const auto groups = group_by_key(m, a, [](Int value) { return value; });
      return tabulate(m, "sizes", groups.count(), [&](Index g) { return groups[g].size(); });
    }));
  });
}

const Registration entry({
    .name = "group-by-key",
    .summary = "how often each value occurs, by increasing value",
    .model = Model::crew,
    .work = "O(n log n)",
    .depth = "O(log² n)",
    .run = run,
    .verify = verify_group_sizes,
});

}  // namespace
}  // namespace pram::lab
