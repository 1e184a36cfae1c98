#include <pram/algorithms/primitives/select.hpp>
#include <pram/lab/topics/primitives/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  return run_on_numbers(job, engine, [&]<Machine M>(M& m, const std::vector<Int>& numbers) {
    const auto a = load(m, "a", numbers);
    return unload(m.run([&] { return top_k(m, a, job.parameter("k"), ascending); }));
  });
}

const Registration entry({
    .name = "top-k",
    .summary = "the k smallest values, in order",
    .model = Model::crew,
    .work = "O(n + k log k)",
    .depth = "O(log³ n · log log n)",
    .parameters = {{.name = "k",
                    .summary = "how many values (16)",
                    .least = 0,
                    .fallback = [](const Job&) -> Int { return 16; }}},
    .run = run,
    .verify = verify_smallest,
});

}  // namespace
}  // namespace pram::lab
