// reduce, scan and sort against oneTBB's own, on two threads.
#include <numeric>

#include <oneapi/tbb/parallel_reduce.h>
#include <oneapi/tbb/parallel_scan.h>
#include <oneapi/tbb/parallel_sort.h>
#include <oneapi/tbb/task_arena.h>

#include <pram/lab/topics/primitives/answers.hpp>
#include <pram/lab/topics/primitives/jobs.hpp>
#include <pram/tests/bench/harness.hpp>
#include <pram/tests/bench/plain.hpp>

namespace pram::bench {
namespace {

using Range = tbb::blocked_range<Int*>;

// Each leaves its answer at the start of the array.
void tbb_reduce(Int* a, Index n) {
  a[0] = tbb::parallel_reduce(
      Range(a, a + n), Int{0},
      [](const Range& range, Int total) {
        return std::accumulate(range.begin(), range.end(), total);
      },
      std::plus());
}

void tbb_scan(Int* a, Index n) {
  const auto sweep = [](const Range& range, Int total, bool is_final) {
    if (!is_final) return std::accumulate(range.begin(), range.end(), total);
    for (Int& value : range) value = total += value;
    return total;
  };
  tbb::parallel_scan(Range(a, a + n), Int{0}, sweep, std::plus());
}

void tbb_sort(Int* a, Index n) {
  tbb::parallel_sort(a, a + n);
}

}  // namespace

void bench_primitives() {
  const lab::Input input = generated("array:n=1e7,max_weight=1e9");
  const std::vector<Int> numbers = lab::numbers_of({.input = input});
  const auto against = [&](const std::string& name, void (*theirs)(Int*, Index)) {
    const lab::Algorithm& algorithm = lab::find_algorithm(name);
    const lab::Answer answer =
        algorithm.run(lab::make_job(algorithm, input), ThreadsOptions{}).answer;
    const std::vector<Int>& wanted = answer.as<lab::SequenceAnswer>().values;
    const Trial baseline = [&] {
      tbb::task_arena arena(2);
      const plain::Buffer<Int> a(input.n());
      std::copy(numbers.begin(), numbers.end(), a.data());
      const double seconds =
          arena.execute([&] { return timed([&] { theirs(a.data(), input.n()); }); });
      require_same(std::equal(wanted.begin(), wanted.end(), a.data()), name);
      return seconds;
    };
    compare('`' + name + "`, 10^7 integers ÷ oneTBB, 2 threads",
            catalog_trial(name, input, ThreadsOptions{.threads = 2}), baseline, at_most(1.25));
  };
  against("reduce", tbb_reduce);
  against("scan", tbb_scan);
  against("sort", tbb_sort);
}

}  // namespace pram::bench
