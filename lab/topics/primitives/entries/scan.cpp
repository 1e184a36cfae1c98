#include <pram/algorithms/primitives/scan.hpp>
#include <pram/lab/topics/primitives/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  return run_on_numbers(job, engine, [&]<Machine M>(M& m, const std::vector<Int>& numbers) {
    auto a = load(m, "a", numbers);
    m.run([&] { scan(m, a, 0, plus, a.slice()); });
    return unload(a);
  });
}

const Registration entry({
    .name = "scan",
    .summary = "inclusive prefix sums",
    .source = "Blelloch, \"Prefix Sums and Their Applications\"",
    .model = Model::erew,
    .work = "O(n)",
    .depth = "O(log n)",
    .run = run,
    .verify = verify_prefix_sums,
});

}  // namespace
}  // namespace pram::lab
