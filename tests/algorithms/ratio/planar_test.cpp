#include <pram/tests/algorithms/ratio/ratio_cases.hpp>
#include <pram/tests/support/planar_graphs.hpp>

namespace pram::lab {
namespace {

using test::SmallArc;

const Algorithm& planar() {
  return find_algorithm("planar-ratio-cycle");
}

// With `small` lowered, these graphs are large enough for hubs and Monge steps.
const std::vector<Request> merges{{},
                                  {.settings = {"small=0"}},
                                  {.settings = {"small=8", "d=2"}},
                                  {.settings = {"small=0", "d=4", "hubs=checked"}},
                                  {.settings = {"small=8", "d=16"}}};

// A short cycle would mostly be the best, and end the search in a leaf. So in two cases of three
// the arcs lead to higher numbers but for a few, or for none.
std::vector<SmallArc> timed_arcs(const test::PlanarArcs& graph, std::uint64_t seed) {
  InputRandom random(~seed);
  const Int spread = seed % 4 == 1 ? 1 : 50;
  const Int dear = seed % 3 == 0 ? 0 : 10'000;
  std::vector<SmallArc> arcs;
  for (const auto& [u, v] : graph.arcs) {
    if (u >= v && seed % 3 == 1 && (seed % 2 == 0 || random.between(0, 9) > 0)) continue;
    arcs.push_back({u, v, random.between(-spread, spread) + (u >= v ? dear : 0),
                    static_cast<int>(random.between(1, 5))});
  }
  return arcs;
}

TEST_CASE("planar graphs of every shape match LEMON on the simulator and on threads") {
  Index acyclic = 0;
  Index long_cycles = 0;
  for (std::uint64_t seed = 0; seed < test::seeds(300); ++seed) {
    CAPTURE(seed);
    const test::PlanarArcs graph = test::awkward_planar_arcs(seed, 40);
    const std::vector<SmallArc> arcs = timed_arcs(graph, seed);
    const Input input = test::timed_input(static_cast<int>(graph.n), arcs);
    const Job job = make_job(planar(), input, merges[seed % merges.size()]);
    const Answer answer = seed % 16 == 7 ? test::check_everywhere(planar(), job).answer
                                         : planar().run(job, SimulatorOptions{}).answer;
    CHECK_NOTHROW(planar().verify(job, answer));
    // Another seed loses other roots, which the answer must not show.
    CHECK((planar().run(job, ThreadsOptions{.seed = 2, .threads = 1}).answer == answer));
    const auto& found = answer.as<RatioCycleAnswer>();
    test::check_against_lemon(found, static_cast<int>(graph.n), arcs);
    acyclic += found.cycle.empty() ? 1 : 0;
    long_cycles += found.cycle.size() > 4 ? 1 : 0;
  }
  if (test::seeds(300) < 300) return;
  // The cases are not all of the easy kind.
  CHECK(acyclic >= 30);
  CHECK(long_cycles >= 20);
}

TEST_CASE("a cycle through every vertex is found in the last merge") {
  const Input input = generate(parse_recipe("winding:n=144"), 1);
  for (const Request& request : merges) {
    const Job job = make_job(planar(), input, request);
    const Answer answer = planar().run(job, ThreadsOptions{.threads = 1}).answer;
    CHECK_NOTHROW(planar().verify(job, answer));
    CHECK(answer.as<RatioCycleAnswer>().cycle.size() == 144);
  }
}

TEST_CASE("a graph that is not planar is refused") {
  const Input input = generate(parse_recipe("complete:n=5"), 1);
  CHECK_THROWS_WITH_AS(planar().run(make_job(planar(), input), SimulatorOptions{}),
                       doctest::Contains("not planar"), BadInput);
}

}  // namespace
}  // namespace pram::lab
