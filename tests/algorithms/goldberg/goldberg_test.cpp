// goldberg against Boost's Bellman-Ford. The reference also checks that a cycle exists, and is
// simple, negative and reachable.
#include <fstream>

#include <nlohmann/json.hpp>

#include <pram/algorithms/goldberg/detail/arithmetic.hpp>
#include <pram/lab/topics/sssp/answers.hpp>
#include <pram/tests/algorithms/goldberg/cases.hpp>
#include <pram/tests/support/public_files.hpp>

namespace pram::lab {
namespace {

using test::observed;

Execution solve(const Input& input, std::uint64_t seed = 1, const std::string& source = "") {
  const Algorithm& algorithm = find_algorithm("goldberg");
  Execution run = test::on_both_engines(
      algorithm, make_job(algorithm, input, {{test::subroutines(seed)}, source}), seed);
  REQUIRE(observed(run.report, "improved beyond root").min >= 0);
  const Int rounds = observed(run.report, "rounds of a scale").max;
  REQUIRE(rounds * rounds <= 4 * input.n());
  return run;
}

bool has_phase(const Execution& run, const std::string& name) {
  return std::ranges::count(run.report.phases, name, &PhaseCost::name) > 0;
}

TEST_CASE("thousands of graphs match Bellman-Ford, and every round improves √k vertices") {
  int chains = 0;
  int sets = 0;
  int in_component = 0;
  int through_chain = 0;
  const std::uint64_t seeds = test::seeds(4000);
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    CAPTURE(seed);
    const Input input = seed % 5 == 0   ? test::awkward_graph(seed / 5, {12, Weights::any})
                        : seed % 5 == 1 ? test::ladder_graph(seed, {16, {-7, -2, -1, 0, 3}, 4})
                                        : test::ladder_graph(seed, {28, {-1, -1, 0, 0, 1}, 6});
    const Execution run = solve(input, seed);
    chains += observed(run.report, "chain").max > 1 ? 1 : 0;
    sets += observed(run.report, "independent set").count > 0 ? 1 : 0;
    if (!has_phase(run, "improve/cycle")) continue;
    // The round that finds a cycle in a component does not get as far as peeling.
    const bool peeled = observed(run.report, "peeling rounds").count ==
                        observed(run.report, "rounds of a scale").sum;
    ++(peeled ? through_chain : in_component);
  }
  MESSAGE(chains, " with chains, ", sets, " with sets; cycles: ", in_component, " in a component, ",
          through_chain, " through a chain");
  if (seeds < 4000) return;
  for (const int met : {chains, sets, in_component, through_chain}) CHECK(met > 100);
}

TEST_CASE("the hard families take the rounds that they are made for") {
  const auto report_of = [](const char* recipe) {
    return solve(test::generated(recipe), 2).report;
  };
  Int rounds = 0;
  for (Index k = 255; k > 0; k -= pram::detail::goldberg::ceil_sqrt(k)) ++rounds;
  CHECK(observed(report_of("negative-path:n=256"), "chain").count == rounds);
  CHECK(observed(report_of("negative-comb:n=256"), "independent set").count == 15);
  CHECK(observed(report_of("negative-comb:n=128"), "chain").count == 0);
  const Observed scales = observed(report_of("negative-path:n=32,drop=15"), "rounds of a scale");
  CHECK(scales.count == 4);
  CHECK(scales.min == scales.max);

  const Execution late = solve(test::generated("negative-ring:n=256"), 2);
  CHECK(late.answer.as<NegativeCycleAnswer>().cycle.size() == 256);
  CHECK(observed(late.report, "rounds of a scale").max == rounds);
  CHECK(solve(test::generated("negative-ring:n=64,total=0")).answer.find<SingleSourceAnswer>());
  CHECK(observed(solve(test::generated("loom:n=128")).report, "shortcut passes").sum > 0);
}

TEST_CASE("the first vertex of a hard family reaches all n") {
  for (const char* family :
       {"negative-path", "negative-comb", "stairs-up", "stairs-down", "loom"}) {
    for (Index n = 1; n < 40; ++n) {
      const Execution run = solve(test::generated(fmt::format("{}:n={}", family, n)), 2);
      const std::vector<Int128>& distances = run.answer.as<SingleSourceAnswer>().distances;
      REQUIRE(std::ssize(distances) == n);
      REQUIRE(std::ranges::count(distances, unreachable) == 0);
    }
  }
}

TEST_CASE("a cycle that rounding down would make negative, or that is out of reach, is none") {
  // Halved and rounded down, the first cycle weighs -2 + 0 + 1.
  for (const char* arcs : {"a b -3\nb c 1\nc a 2\n", "a b -1\nc d -1\nd c -1\nd b 0\n"}) {
    CHECK(solve(read_text(arcs, "case")).answer.find<SingleSourceAnswer>());
  }
}

TEST_CASE("the closed walk of appendix A.2 need not be simple") {
  // The chain is y, v, r, and the walk y v z r z x.
  const Input input =
      read_text("x y -1\nr z 1\ny v -1\nv z 0\nz r -1\nz x 1\nx e -1\nx f -1\n", "case");
  const Execution run = solve(input);
  CHECK(observed(run.report, "loops cut out").max == 1);
  CHECK(run.answer.as<NegativeCycleAnswer>().cycle.size() == 4);
}

TEST_CASE("weights at the edge of 128 bits work, and greater ones are refused") {
  solve(read_text("a b -5e36\nb c -5e36\nc d -4999999999999999999999999999999999999\n", "case"));
  solve(read_text("a b -5e36\nb c -5e36\nc d 5e36\nd a 4999999999999999999999999999999999999\n",
                  "case"));
  const Input input = read_text("a b -6e36\nb c -6e36\nc d -6e36\n", "case");
  const Algorithm& algorithm = find_algorithm("goldberg");
  CHECK_THROWS_WITH_AS(algorithm.run(make_job(algorithm, input), SimulatorOptions{}),
                       doctest::Contains("128 bits"), BadInput);
}

TEST_CASE("public files" * doctest::skip()) {
  if (!test::has_public_file("expected.json")) return;
  const auto files =
      nlohmann::json::parse(std::ifstream(test::public_files / "expected.json"))["files"];
  int tried = 0;
  for (const auto& file : files.items()) {
    if (file.value()["stats"]["negative_arcs"] == 0) continue;
    CAPTURE(file.key());
    ++tried;
    const nlohmann::json& expected = file.value()["sssp"];
    const Execution run = solve(read_input(test::public_files / file.key()), 1, expected["source"]);
    const auto* paths = run.answer.find<SingleSourceAnswer>();
    REQUIRE((paths == nullptr) == expected["negative_cycle"].get<bool>());
    if (paths == nullptr) continue;
    std::vector<Int> found;
    for (const Int128 distance : paths->distances) {
      if (distance != unreachable) found.push_back(static_cast<Int>(distance));
    }
    CHECK(std::ssize(found) == expected["reached"].get<Int>());
    CHECK(std::reduce(found.begin(), found.end()) == expected["sum"].get<Int>());
    CHECK(std::ranges::min(found) == expected["min"].get<Int>());
    CHECK(std::ranges::max(found) == expected["max"].get<Int>());
  }
  CHECK(tried > 0);
}

}  // namespace
}  // namespace pram::lab
