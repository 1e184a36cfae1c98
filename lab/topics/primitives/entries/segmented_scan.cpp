#include <pram/algorithms/primitives/segments.hpp>
#include <pram/lab/topics/primitives/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  require_whole_numbers(job);
  return run_on_numbers(job, engine, [&]<Machine M>(M& m, const std::vector<Int>& numbers) {
    Segments<M, Int> segments{load(m, "offsets", segment_offsets(numbers)), load(m, "a", numbers)};
    m.run([&] { segmented_scan(m, segments, 0, plus); });
    return unload(segments.values);
  });
}

const Registration entry({
    .name = "segmented-scan",
    .summary = "prefix sums within each segment; a multiple of 8 starts one",
    .model = Model::crew,
    .work = "O(n)",
    .depth = "O(log n)",
    .run = run,
    .verify = verify_segment_prefix_sums,
});

}  // namespace
}  // namespace pram::lab
