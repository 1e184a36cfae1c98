#include <algorithm>
#include <numeric>

#include <pram/tests/support/observed.hpp>
#include <pram/tests/support/planar_graphs.hpp>
#include <pram/tests/support/public_files.hpp>

namespace pram::lab {
namespace {

const Algorithm& planar() {
  return find_algorithm("planar-sssp");
}

Execution simulated(const Input& input, std::vector<std::string> settings) {
  const Job job = make_job(planar(), input, {std::move(settings)});
  Execution run = planar().run(job, SimulatorOptions{});
  CHECK_NOTHROW(planar().verify(job, run.answer));
  return run;
}

TEST_CASE("planar-sssp on awkward planar graphs, with every kind of merge") {
  int cycles = 0;
  for (std::uint64_t seed = 0; seed < test::seeds(300); ++seed) {
    CAPTURE(seed);
    const Input input = test::awkward_planar_graph(seed, {40, Weights::any});
    const Job job = make_job(planar(), input,
                             {{"small=" + std::to_string(std::array{0, 8, 8, 12, 64}[seed % 5]),
                               "d=" + std::to_string(std::array{0, 0, 0, 1, 2, 8, 99}[seed % 7]),
                               seed % 11 == 4 ? "step=plain" : "step=monge",
                               seed % 4 == 3 ? "hubs=checked" : "hubs=deterministic"}});
    // The checker is slow, so it takes every fifth graph or so.
    const Answer answer = seed % 6 == seed / 6 % 6 ? test::check_everywhere(planar(), job).answer
                                                   : planar().run(job, SimulatorOptions{}).answer;
    CHECK_NOTHROW(planar().verify(job, answer));
    CHECK((planar().run(job, test::thread_settings().back()).answer == answer));
    cycles += answer.find<NegativeCycleAnswer>() != nullptr ? 1 : 0;
  }
  if (!test::plain_threads_only) CHECK(cycles >= 20);
}

TEST_CASE("a negative cycle counts only if the source reaches it") {
  const std::string arcs = "s a 2\nb a 1\nb c -3\nc b 1\na t -1\n";
  const Execution beside = simulated(read_text(arcs, "beside.txt"), {});
  CHECK((beside.answer.as<SingleSourceAnswer>().distances ==
         std::vector<Int128>{0, 2, unreachable, unreachable, 1}));
  const Execution reached = simulated(read_text(arcs + "t c 9\nz s 0\n", "reached.txt"), {});
  CHECK(reached.answer.as<NegativeCycleAnswer>().cycle.size() == 2);
}

TEST_CASE("a negative cycle that runs through every piece") {
  for (const char* small : {"small=0", "small=8", "small=64"}) {
    const Input ring = generate(parse_recipe("ring:n=70,negative=1"), 1);
    CHECK(simulated(ring, {small}).answer.as<NegativeCycleAnswer>().cycle.size() == 70);
  }
}

TEST_CASE("larger pieces have small Monge blocks, and both steps give one answer") {
  if (test::plain_threads_only) return;
  for (const char* recipe :
       {"serpentine:n=400", "holey-grid:n=400", "tube:n=400,width=14", "triangulation:n=300"}) {
    CAPTURE(recipe);
    const Input input = generate(parse_recipe(recipe), 2);
    const Execution monge = simulated(input, {"small=8"});
    CHECK((simulated(input, {"small=8", "step=plain"}).answer == monge.answer));
    const Execution checked = simulated(input, {"small=8", "hubs=checked"});
    CHECK((checked.answer == monge.answer));
    CHECK(checked.report.cost.depth < monge.report.cost.depth);
    CHECK(test::observed(monge.report, "bad cells per vertex").max <=
          4 * test::observed(monge.report, "piece holes").max);
  }
}

TEST_CASE("public files" * doctest::skip()) {
  if (!test::has_public_file("jagmesh7.mtx")) return;
  const Input input = read_input(test::public_files / "jagmesh7.mtx");
  const Answer answer = planar().run(make_job(planar(), input), ThreadsOptions{}).answer;
  const std::vector<Int128>& distances = answer.as<SingleSourceAnswer>().distances;
  REQUIRE((std::ranges::max(distances) == 54));
  CHECK((std::accumulate(distances.begin(), distances.end(), Int128{0}) == 31836));
}

}  // namespace
}  // namespace pram::lab
