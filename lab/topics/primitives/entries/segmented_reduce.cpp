#include <pram/algorithms/primitives/segments.hpp>
#include <pram/lab/topics/primitives/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  require_whole_numbers(job);
  return run_on_numbers(job, engine, [&]<Machine M>(M& m, const std::vector<Int>& numbers) {
    const Segments<M, Int> segments{load(m, "offsets", segment_offsets(numbers)),
                                    load(m, "a", numbers)};
    return unload(m.run([&] { return segmented_reduce(m, segments, 0, plus); }));
  });
}

const Registration entry({
    .name = "segmented-reduce",
    .summary = "the sum of each segment; a multiple of 8 starts one",
    .model = Model::crew,
    .work = "O(n)",
    .depth = "O(log n)",
    .run = run,
    .verify = verify_segment_sums,
});

}  // namespace
}  // namespace pram::lab
