#include <pram/algorithms/primitives/ordered_set.hpp>
#include <pram/lab/topics/primitives/jobs.hpp>

namespace pram::lab {
namespace {

Execution run(const Job& job, const Engine& engine) {
  return run_on_numbers(job, engine, [&]<Machine M>(M& m, const std::vector<Int>& numbers) {
    const auto a = load(m, "a", numbers);
    const Index n = a.size();
    return unload(m.run([&] {
      OrderedSet<M, Int> set(m, "set", n);
      set.insert(a.slice(0, n / 2));
      set.insert(a.slice(n / 2, n));
      set.erase(a.slice(0, n / 2));
      return set.take_smallest(n);
    }));
  });
}

const Registration entry({
    .name = "ordered-set",
    .summary = "inserts both halves, erases the first, and takes out what is left",
    .source = "Blelloch, Ferizovic and Sun, \"Just Join for Parallel Ordered Sets\"",
    .model = Model::crew,
    .work = "O(n log n)",
    .depth = "O(log² n)",
    .run = run,
    .verify = verify_set_difference,
});

}  // namespace
}  // namespace pram::lab
