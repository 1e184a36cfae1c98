#include <pram/algorithms/primitives/reduce.hpp>
#include <pram/lab/topics/primitives/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  return run_on_numbers(job, engine, [&]<Machine M>(M& m, const std::vector<Int>& numbers) {
    const auto a = load(m, "a", numbers);
    return std::vector{m.run([&] { return reduce(m, a, 0, plus); })};
  });
}

const Registration entry({
    .name = "reduce",
    .summary = "the sum",
    .model = Model::erew,
    .work = "O(n)",
    .depth = "O(log n)",
    .run = run,
    .verify = verify_sum,
});

}  // namespace
}  // namespace pram::lab
