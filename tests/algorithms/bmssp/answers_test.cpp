// The catalog's bmssp against Boost.Graph, and its parameters.
#include <cmath>

#include <pram/algorithms/bmssp/parameters.hpp>
#include <pram/lab/inputs/generators.hpp>
#include <pram/tests/support/graphs.hpp>
#include <pram/tests/support/public_files.hpp>

namespace pram::lab {
namespace {

Job job_for(const Input& input, Index k, Index t, const std::string& source = "") {
  return make_job(
      find_algorithm("bmssp"), input,
      {.settings = {"k=" + std::to_string(k), "t=" + std::to_string(t)}, .source = source});
}

void check_on_both_engines(const Job& job) {
  const Algorithm& bmssp = find_algorithm("bmssp");
  const Answer answer = bmssp.run(job, SimulatorOptions{}).answer;
  CHECK_NOTHROW(bmssp.verify(job, answer));
  CHECK((bmssp.run(job, ThreadsOptions{.threads = 1}).answer == answer));
}

TEST_CASE("thousands of graphs over the whole range of k and t") {
  constexpr Index ks[] = {1, 2, 3, 4, 5, 6, 8, 13, 40, 256};
  constexpr Index ts[] = {1, 1, 2, 2, 3, 4, 5, 7, 10, 1'000'000};
  for (std::uint64_t seed = 0; seed < 4000; ++seed) {
    CAPTURE(seed);
    const Input input = test::awkward_graph(seed, {.most_vertices = 70});
    const std::uint64_t bits = detail::mix(seed);
    const Job job =
        job_for(input, ks[bits % 10], ts[bits / 10 % 10], std::to_string(1 + seed % input.n()));
    if (seed % 41 == 0) {
      test::check_everywhere(find_algorithm("bmssp"), job);
    } else {
      check_on_both_engines(job);
    }
  }
}

TEST_CASE("larger graphs, with the paper's parameters and with others") {
  for (const char* recipe : {"random:n=4000", "random:n=2000,min_weight=0,max_weight=0",
                             "grid:n=2500,max_weight=1", "path:n=5000", "complete:n=90"}) {
    CAPTURE(recipe);
    const Input input = generate(parse_recipe(recipe), 1);
    check_on_both_engines(make_job(find_algorithm("bmssp"), input));
    check_on_both_engines(job_for(input, 5, 3));
  }
}

TEST_CASE("public files" * doctest::skip()) {
  if (!test::has_public_file("rome99.gr")) return;
  const Input input = read_input(test::public_files / "rome99.gr");
  test::check_everywhere(find_algorithm("bmssp"), make_job(find_algorithm("bmssp"), input));
  check_on_both_engines(job_for(input, 1, 1, "1000"));
  check_on_both_engines(job_for(input, 7, 3, "3353"));
}

TEST_CASE("k and t are the paper's") {
  const auto check_at = [](Index n) {
    CAPTURE(n);
    const long double log = std::log2(static_cast<long double>(n));
    for (const int power : {1, 2}) {
      const auto root = static_cast<long double>(detail::cube_root_of_log(n, power));
      CHECK((root == 1 || std::pow(root, 3) <= std::pow(log, power)));
      CHECK(std::pow(root + 1, 3) > std::pow(log, power));
    }
  };
  for (Index n = 1; n < 30'000; ++n) check_at(n);
  for (Index n = 1 << 15; n <= Index{1} << 31; n *= 2) {
    for (const Index near : {n - 1, n, n + 1}) check_at(near);
  }
  const Input input = generate(parse_recipe("random:n=1024"), 1);
  const Job job = make_job(find_algorithm("bmssp"), input);
  CHECK(job.parameter("k") == 2);
  CHECK(job.parameter("t") == 5);
}

TEST_CASE("parameters out of range are refused") {
  CHECK_THROWS_WITH_AS(detail::recursion_shape(9, {.k = 0}), doctest::Contains("k must"), BadInput);
  CHECK_THROWS_WITH_AS(detail::recursion_shape(9, {.k = 257}), doctest::Contains("256"), BadInput);
  CHECK_THROWS_WITH_AS(detail::recursion_shape(9, {.t = 0}), doctest::Contains("t must"), BadInput);
  CHECK_THROWS_WITH_AS(detail::recursion_shape(Index{1} << 30), doctest::Contains("arcs"),
                       BadInput);
}

}  // namespace
}  // namespace pram::lab
