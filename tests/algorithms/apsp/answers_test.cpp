#include <algorithm>

#include <pram/lab/inputs/generators.hpp>
#include <pram/lab/topics/apsp/answers.hpp>
#include <pram/tests/support/graphs.hpp>
#include <pram/tests/support/observed.hpp>

namespace pram::lab {
namespace {

Input generated(const std::string& recipe, std::uint64_t seed = 1) {
  return generate(parse_recipe(recipe), seed);
}

Execution checked(const char* name, const Input& input, std::vector<std::string> settings = {}) {
  const Algorithm& algorithm = find_algorithm(name);
  return test::check_everywhere(algorithm, make_job(algorithm, input, {std::move(settings)}));
}

bool has_phase(const Execution& run, std::string_view name) {
  return std::ranges::any_of(run.report.phases, [&](const auto& p) { return p.name == name; });
}

TEST_CASE("both algorithms on awkward graphs, for every d and each kind of hubs") {
  int cycles = 0;
  for (std::uint64_t seed = 0; seed < test::seeds(240); ++seed) {
    CAPTURE(seed);
    const Input input = test::awkward_graph(seed, {.most_vertices = 20, .weights = Weights::any});
    const Answer paths =
        checked("hub-apsp", input,
                {"d=" + std::to_string(1 + seed % 17), seed % 7 == 0  ? "hubs=sampled"
                                                       : seed % 7 < 4 ? "hubs=checked"
                                                                      : "hubs=deterministic"})
            .answer;
    const Answer cycle = checked("shortest-negative-cycle", input).answer;
    if (const auto* pairs = paths.find<AllPairsAnswer>()) {
      CHECK(pairs->parents.size() == pairs->matrix.size());
    } else {
      CHECK(paths.as<NegativeCycleAnswer>().cycle == cycle.as<CycleAnswer>().cycle);
      ++cycles;
    }
  }
  if (!test::plain_threads_only) CHECK(cycles >= 20);
}

TEST_CASE("graphs whose paths are far longer than d") {
  for (const char* recipe : {"ring:n=37", "ring:n=40,chords=30", "squared-gaps:n=24",
                             "ring:n=33,min_weight=0,max_weight=0", "path:n=35,min_weight=-9"}) {
    for (const char* d : {"d=3", "d=7", "d=13", "d=16", "d=1000"}) {
      CAPTURE(recipe);
      CAPTURE(d);
      if (test::plain_threads_only) continue;
      const Answer answer = checked("hub-apsp", generated(recipe), {d}).answer;
      CHECK((checked("hub-apsp", generated(recipe), {d, "hubs=checked"}).answer == answer));
    }
  }
}

TEST_CASE("sampled hubs that are not all of the vertices") {
  const Algorithm& algorithm = find_algorithm("hub-apsp");
  const Input input = generated("ring:n=128,chords=64");
  const Job job = make_job(algorithm, input, {{"d=64", "hubs=sampled"}});
  for (std::uint64_t seed = 1; seed <= 3; ++seed) {
    const Execution run = algorithm.run(job, SimulatorOptions{.seed = seed});
    CHECK_NOTHROW(algorithm.verify(job, run.answer));
    CHECK(test::observed(run.report, "top hubs").max < 64);
    CHECK((algorithm.run(job, ThreadsOptions{.seed = seed}).answer == run.answer));
  }
}

TEST_CASE("a negative loop is a cycle of one arc") {
  const Input input = read_text("a b -2\nb a 1\nb b -1\n", "loop.txt");
  CHECK((checked("shortest-negative-cycle", input).answer == CycleAnswer{{1}, -1}));
}

TEST_CASE("only the squaring sees a negative cycle of more than d + 1 arcs") {
  const Execution run = checked("hub-apsp", generated("ring:n=12,negative=1"), {"d=4"});
  CHECK(run.answer.as<NegativeCycleAnswer>().cycle.size() == 12);
  CHECK(has_phase(run, "square"));
  CHECK(!has_phase(run, "lift"));
}

TEST_CASE("a negative cycle of any length is seen at a d whose halves are odd") {
  const Algorithm& algorithm = find_algorithm("hub-apsp");
  for (int arcs = 1; arcs <= 34; ++arcs) {
    CAPTURE(arcs);
    const Input input = generated("lasso:n=34,d=" + std::to_string(arcs));
    for (const char* d : {"d=7", "d=11", "d=31"}) {
      const Job job = make_job(algorithm, input, {{d, "hubs=checked"}});
      const Answer answer = algorithm.run(job, SimulatorOptions{}).answer;
      CHECK(std::ssize(answer.as<NegativeCycleAnswer>().cycle) == arcs);
    }
  }
}

TEST_CASE("a cycle is found though it has more arcs than any power of two up to n") {
  for (const int n : {1, 2, 3, 5, 16, 17, 31}) {
    const Input input = generated("ring:negative=1,chords=4,n=" + std::to_string(n));
    const CycleAnswer found = checked("shortest-negative-cycle", input).answer.as<CycleAnswer>();
    CHECK(std::ssize(found.cycle) == n);
    CHECK((found.weight == -1));
  }
}

TEST_CASE("the cycle of a lasso has d arcs") {
  for (const int d : {1, 2, 7, 20}) {
    const Input input = generated("lasso:n=20,d=" + std::to_string(d));
    const CycleAnswer found = checked("shortest-negative-cycle", input).answer.as<CycleAnswer>();
    CHECK(std::ssize(found.cycle) == d);
    CHECK((found.weight == -1));
  }
}

TEST_CASE("decimals that sum to zero make no negative cycle") {
  const Input input = read_text("a b 0.3\nb c -0.1\nc a -0.2\n", "zero.txt");
  CHECK((checked("shortest-negative-cycle", input).answer == CycleAnswer{}));
}

TEST_CASE("the reference rejects wrong cycles") {
  const Algorithm& algorithm = find_algorithm("shortest-negative-cycle");
  const Input input =
      read_text("s s 1\na b -5\nb c 1\nc a 1\nb a 4\nc b 0\n", "two negative cycles.txt");
  const Job job = make_job(algorithm, input);
  CHECK_NOTHROW(algorithm.verify(job, CycleAnswer{{1, 2}, -1}));
  for (const CycleAnswer& wrong :
       {CycleAnswer{}, CycleAnswer{{1, 2, 3}, -3}, CycleAnswer{{1, 2}, -2}, CycleAnswer{{2, 3}, 1},
        CycleAnswer{{1, 3}, -1}}) {
    CHECK_THROWS_AS(algorithm.verify(job, wrong), CheckFailed);
  }
}

}  // namespace
}  // namespace pram::lab
