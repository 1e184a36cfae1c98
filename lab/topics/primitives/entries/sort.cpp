#include <pram/algorithms/primitives/sort.hpp>
#include <pram/lab/topics/primitives/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  return run_on_numbers(job, engine, [&]<Machine M>(M& m, const std::vector<Int>& numbers) {
    auto a = load(m, "a", numbers);
    m.run([&] { sort(m, a.slice(), ascending); });
    return unload(a);
  });
}

const Registration entry({
    .name = "sort",
    .summary = "merge sort",
    .model = Model::crew,
    .work = "O(n log n)",
    .depth = "O(log² n)",
    .run = run,
    .verify = verify_sorted,
});

}  // namespace
}  // namespace pram::lab
