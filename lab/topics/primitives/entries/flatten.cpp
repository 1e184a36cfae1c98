#include <pram/algorithms/primitives/segments.hpp>
#include <pram/lab/topics/primitives/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  require_whole_numbers(job);
  return run_on_numbers(job, engine, [&]<Machine M>(M& m, const std::vector<Int>& numbers) {
    const auto a = load(m, "a", numbers);
    const auto copies = [&](Index i) {
      const Int value = a[i];
      return delayed(value & 3, [value](Index) { return value; });
    };
    return unload(m.run([&] { return flatten(m, a.size(), copies).values; }));
  });
}

const Registration entry({
    .name = "flatten",
    .summary = "each value v, repeated v mod 4 times",
    .model = Model::erew,
    .work = "O(n)",
    .depth = "O(log n)",
    .run = run,
    .verify = verify_repeated_values,
});

}  // namespace
}  // namespace pram::lab
