#include <pram/algorithms/primitives/merge.hpp>
#include <pram/lab/topics/primitives/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  return run_on_numbers(job, engine, [&]<Machine M>(M& m, const std::vector<Int>& numbers) {
    const auto a = load(m, "a", with_sorted_halves(numbers));
    const Index n = a.size();
    return unload(m.run([&] { return merge(m, a.slice(0, n / 2), a.slice(n / 2, n), ascending); }));
  });
}

const Registration entry({
    .name = "merge",
    .summary = "merges the two halves, which are sorted as they are loaded",
    .model = Model::crew,
    .work = "O(n)",
    .depth = "O(log n)",
    .run = run,
    .verify = verify_sorted,
});

}  // namespace
}  // namespace pram::lab
