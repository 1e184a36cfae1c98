// What each engine adds to the loops themselves.
#include <numeric>

#include <fmt/core.h>

#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/topics/primitives/answers.hpp>
#include <pram/lab/topics/primitives/jobs.hpp>
#include <pram/lab/topics/sssp/answers.hpp>
#include <pram/tests/bench/harness.hpp>
#include <pram/tests/bench/plain.hpp>

namespace pram::bench {
namespace {

lab::Answer answer_of(std::string_view name, const lab::Input& input) {
  const lab::Algorithm& algorithm = lab::find_algorithm(name);
  return algorithm.run(lab::make_job(algorithm, input), ThreadsOptions{}).answer;
}

template <std::invocable<plain::Loops> Timed>
void compare_engines(std::string_view name, const lab::Input& input, const Timed& plain_loops) {
  const Trial counting = catalog_trial(name, input, SimulatorOptions{});
  const Trial checking =
      catalog_trial(name, input, InspectorOptions{.model = lab::find_algorithm(name).model});
  const Trial one_thread = catalog_trial(name, input, ThreadsOptions{.threads = 1});
  const std::string job = fmt::format("`{}`, {}", name, input.origin);
  compare(
      job + ": counting ÷ plain C++", counting,
      [&] { return plain_loops(plain::Loops::of_simulator); }, at_most(1.5));
  compare(
      job + ": 1 thread ÷ plain C++", one_thread,
      [&] { return plain_loops(plain::Loops::of_threads); }, at_most(1.15));
  compare(job + ": `--check` ÷ counting", checking, counting, at_most(8));
  const double checked = peak_bytes(checking) / 1e6;
  const double counted = peak_bytes(counting) / 1e6;
  print_row(job + ": `--check` ÷ counting, memory", fmt::format("{:.0f} MB", checked),
            fmt::format("{:.0f} MB", counted), checked / counted, at_most(6));
}

template <std::invocable<Int*, Index, plain::Loops> Run>
void compare_on_array(std::string_view name, const std::string& recipe, const Run& run) {
  const lab::Input input = generated(recipe);
  const std::vector<Int> numbers = lab::numbers_of({.input = input});
  const std::vector<Int> wanted = answer_of(name, input).as<lab::SequenceAnswer>().values;
  compare_engines(name, input, [&](plain::Loops loops) {
    const plain::Buffer<Int> a(input.n());
    std::copy(numbers.begin(), numbers.end(), a.data());
    const double seconds = timed([&] { run(a.data(), input.n(), loops); });
    require_same(std::equal(wanted.begin(), wanted.end(), a.data()), name);
    return seconds;
  });
}

void compare_bellman_ford() {
  const lab::Input input = generated("random:n=2^16");
  const lab::RowOrder order = lab::row_order(*input.graph);
  std::vector<plain::Arc> arcs;
  arcs.reserve(order.ids.size());
  for (const ArcId id : order.ids)
    arcs.push_back({input.graph->heads[id], static_cast<Int>(input.graph->weights[id])});
  const auto distances = answer_of("bellman-ford", input).as<lab::SingleSourceAnswer>().distances;
  compare_engines("bellman-ford", input, [&](plain::Loops loops) {
    Int sum = 0;
    const double seconds = timed(
        [&] { sum = plain::bellman_ford(order.offsets.data(), arcs.data(), input.n(), loops); });
    require_same(sum == std::accumulate(distances.begin(), distances.end(), Int128{0}),
                 "bellman-ford");
    return seconds;
  });
}

}  // namespace

void bench_engines() {
  compare_bellman_ford();
  compare_on_array("scan", "array:n=2^22", [](Int* a, Index n, plain::Loops loops) {
    plain::scan(a, n, plain::block_of(loops, n));
  });
  compare_on_array("sort", "array:n=2^20,max_weight=1e9", [](Int* a, Index n, plain::Loops loops) {
    plain::sort(a, n, loops, std::less());
  });
}

}  // namespace pram::bench
