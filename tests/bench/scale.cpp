// Time and memory at ten times the size, each divided by how much the job itself grew. A figure
// near 1 is growth in step with the job; caches that no longer hold the data add to it.
#include <cmath>

#include <fmt/core.h>

#include <pram/tests/bench/dimacs_file.hpp>

namespace pram::bench {
namespace {

struct Growth {
  double work = 10;
  double memory = 10;
};

void print_growth(const std::string& job, const Trial& small, const Trial& large, Growth growth) {
  const double before = median_of(small, 3);
  const double after = large();
  print_row(job + " at 10×: time ÷ job", fmt::format("{:.0f} ms", 1e3 * after),
            fmt::format("{:.0f} ms", 1e3 * before), after / before / growth.work, {});
}

void print_memory_growth(const std::string& job, const Trial& small, const Trial& large,
                         Growth growth) {
  const double before = peak_bytes(small) / 1e6;
  const double after = peak_bytes(large) / 1e6;
  print_row(job + " at 10×: memory ÷ job", fmt::format("{:.0f} MB", after),
            fmt::format("{:.0f} MB", before), after / before / growth.memory, {});
}

struct Case {
  const char* algorithm;
  const char* small;
  const char* large;
  lab::Engine engine;
  const char* engine_name;
  Growth growth;
};

void grow(const Case& c) {
  const lab::Input small = generated(c.small);
  const lab::Input large = generated(c.large);
  const std::string job = fmt::format("`{}`, {}, {}", c.algorithm, c.small, c.engine_name);
  print_growth(job, catalog_trial(c.algorithm, small, c.engine),
               catalog_trial(c.algorithm, large, c.engine), c.growth);
  // A forked child has no worker threads, so its memory is measured on one.
  const lab::Engine alone =
      std::holds_alternative<ThreadsOptions>(c.engine) ? ThreadsOptions{.threads = 1} : c.engine;
  print_memory_growth(job, catalog_trial(c.algorithm, small, alone),
                      catalog_trial(c.algorithm, large, alone), c.growth);
}

}  // namespace

void bench_scale() {
  const ThreadsOptions two{.threads = 2};
  const InspectorOptions check{.model = Model::crew};
  const auto n_log_n = [](double n) { return Growth{.work = 10 * std::log(10 * n) / std::log(n)}; };
  grow({"scan", "array:n=2^22", "array:n=41943040", SimulatorOptions{}, "counting", {}});
  grow({"scan", "array:n=2^22", "array:n=41943040", check, "`--check`", {}});
  grow({"sort", "array:n=2^20,max_weight=1e9", "array:n=10485760,max_weight=1e9",
        SimulatorOptions{}, "counting", n_log_n(1 << 20)});
  grow({"reduce", "array:n=1e7", "array:n=1e8", two, "2 threads", {}});
  grow({"scan", "array:n=1e7", "array:n=1e8", two, "2 threads", {}});
  grow({"sort", "array:n=1e7,max_weight=1e9", "array:n=1e8,max_weight=1e9", two, "2 threads",
        n_log_n(1e7)});
  grow({"stepping", "grid:n=1e6", "grid:n=1e7", two, "2 threads", {}});
  grow({"stepping", "random:n=2^20,m=2^23", "random:n=10485760,m=83886080", two, "2 threads", {}});
  grow({"repeated-squaring",
        "complete:n=1000",
        "complete:n=2154",
        two,
        "2 threads",
        {.work = 10, .memory = 4.64}});

  const DimacsFile small(4'000'000);
  const DimacsFile large(40'000'000);
  const Growth growth{.work = large.megabytes() / small.megabytes()};
  print_growth("reading DIMACS", small.reading(), large.reading(), growth);
  print_memory_growth("reading DIMACS", small.reading(), large.reading(), growth);
}

}  // namespace pram::bench
