#include <pram/algorithms/primitives/pack.hpp>
#include <pram/lab/topics/primitives/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  require_whole_numbers(job);
  return run_on_numbers(job, engine, [&]<Machine M>(M& m, const std::vector<Int>& numbers) {
    const auto a = load(m, "a", numbers);
    return unload(m.run([&] { return pack(m, a, [&](Index i) { return a[i] % 2 == 0; }); }));
  });
}

const Registration entry({
    .name = "pack",
    .summary = "the even values, in order",
    .model = Model::erew,
    .work = "O(n)",
    .depth = "O(log n)",
    .run = run,
    .verify = verify_even_values,
});

}  // namespace
}  // namespace pram::lab
