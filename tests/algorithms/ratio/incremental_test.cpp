#include <fstream>

#include <nlohmann/json.hpp>

#include <pram/tests/algorithms/ratio/ratio_cases.hpp>
#include <pram/tests/support/public_files.hpp>

namespace pram::lab {
namespace {

using test::SmallArc;

const Algorithm& incremental() {
  return find_algorithm("incremental-ratio-cycle");
}

const std::vector<Request> variants{{.settings = {"sssp=tradeoff-dense"}},
                                    {.settings = {"sssp=tradeoff-dense", "t=3"}},
                                    {.settings = {"sssp=parallel-dijkstra"}}};

struct Insertions {
  int vertices;
  std::vector<SmallArc> arcs;
};

// With ties, loops, parallel arcs and negative costs. In every other case the costs fall, so that
// the ratio changes often, and in every third the first arcs form no cycle.
Insertions insertions(std::uint64_t seed, int most_vertices) {
  std::mt19937_64 bits(seed);
  const auto draw = [&](int bound) { return static_cast<int>(bits() % bound); };
  Insertions made{.vertices = seed == 0 ? 1 : 1 + draw(most_vertices)};
  const int count = 1 + draw(4 * made.vertices);
  const int spread = seed % 5 == 0 ? 2 : 60;
  for (int i = 0; i < count; ++i) {
    SmallArc arc{draw(made.vertices), draw(made.vertices),
                 draw(spread) - spread / 4 - (seed % 2 == 0 ? 5 * i : 0), 1 + draw(5)};
    if (seed % 3 == 0 && 2 * i < count) {
      if (arc.tail == arc.head) continue;
      if (arc.tail > arc.head) std::swap(arc.tail, arc.head);
    }
    made.arcs.push_back(arc);
  }
  return made;
}

// Minus the least distance into each vertex.
std::vector<Int128> least_potential(const Insertions& graph, const CycleTotals& ratio) {
  std::vector<Int128> height(graph.vertices);
  for (int round = 0; round < graph.vertices; ++round) {
    for (const SmallArc& arc : graph.arcs) {
      const Int128 weight = arc.cost * ratio.transit - ratio.cost * arc.transit;
      height[arc.head] = std::max(height[arc.head], height[arc.tail] - weight);
    }
  }
  return height;
}

TEST_CASE("ratio, cycle and potential are right after every insertion") {
  Index falls = 0;
  for (std::uint64_t seed = 0; seed < test::seeds(150); ++seed) {
    CAPTURE(seed);
    const Insertions all = insertions(seed, 14);
    // The algorithm sees one arc at a time, so a run on a prefix ends in the state after it.
    Insertions prefix{.vertices = all.vertices};
    for (const SmallArc& arc : all.arcs) {
      prefix.arcs.push_back(arc);
      const Input input = test::timed_input(prefix.vertices, prefix.arcs);
      const Job job = make_job(incremental(), input, variants[seed / 6 % variants.size()]);
      const Answer answer = incremental().run(job, ThreadsOptions{.threads = 1}).answer;
      CHECK_NOTHROW(incremental().verify(job, answer));
      const auto& found = answer.as<RatioCycleAnswer>();
      test::check_against_lemon(found, prefix.vertices, prefix.arcs);
      if (found.cycle.empty()) continue;
      CHECK((found.potential == least_potential(prefix, found.totals)));
      falls += found.history->back().arcs == input.m() ? 1 : 0;
    }
  }
  CHECK(falls > static_cast<Index>(test::seeds(150)));
}

TEST_CASE("every engine gives one history, with every choice of SSSP") {
  for (std::uint64_t seed = 0; seed < test::seeds(24); ++seed) {
    CAPTURE(seed);
    const Insertions graph = insertions(seed, 30);
    const Input input = test::timed_input(graph.vertices, graph.arcs);
    for (const Request& request : variants) {
      const Job job = make_job(incremental(), input, request);
      const Answer answer = test::check_everywhere(incremental(), job).answer;
      test::check_against_lemon(answer.as<RatioCycleAnswer>(), graph.vertices, graph.arcs);
    }
  }
}

TEST_CASE("forks met in turn cost an oracle call each, and forks met together a binary search") {
  const auto calls = [](const char* recipe) {
    const Input input = generate(parse_recipe(recipe), 1);
    const Job job = make_job(incremental(), input);
    const Execution run = incremental().run(job, SimulatorOptions{});
    CHECK_NOTHROW(incremental().verify(job, run.answer));
    return test::observed(run.report, "oracle calls").sum;
  };
  CHECK(calls("detours:n=449,length=4") >= 64);
  // Here the routes are parallel arcs, which tradeoff-dense sorts at the start.
  CHECK(calls("detours:n=257,length=1") <= 32);
}

TEST_CASE("the reference rejects each kind of wrong answer") {
  const Input input = test::timed_table("a,b,4,1\nb,a,4,1\nb,c,1,1\nc,b,2,3\nc,a,9,1\n");
  const Job job = make_job(incremental(), input);
  const auto right = incremental().run(job, SimulatorOptions{}).answer.as<RatioCycleAnswer>();
  CHECK((right.history == std::vector<RatioRecord>{{2, {8, 2}}, {4, {3, 4}}}));
  const auto rejects = [&](const char* why, const std::function<void(RatioCycleAnswer&)>& spoil) {
    RatioCycleAnswer wrong = right;
    spoil(wrong);
    CHECK_THROWS_WITH_AS(incremental().verify(job, wrong), doctest::Contains(why), CheckFailed);
  };
  rejects("hold a cycle", [](auto& wrong) { wrong = {}; });
  rejects("not those given", [](auto& wrong) { --wrong.totals.cost; });
  rejects("not a simple cycle", [](auto& wrong) { wrong.cycle = {0, 3}; });
  rejects("not a simple cycle", [](auto& wrong) { wrong.cycle = {2, 3, 2, 3}; });
  rejects("a ratio below 4", [](auto& wrong) { wrong = {.totals = {8, 2}, .cycle = {0, 1}}; });
  rejects("leaves arc 3 negative", [](auto& wrong) { ++wrong.potential[1]; });
  rejects("no cycle among the first 3", [](auto& wrong) { --wrong.history->back().arcs; });
  rejects("a ratio below 4", [](auto& wrong) { ++wrong.history->back().arcs; });
  rejects("first 2 arcs hold a cycle", [](auto& wrong) { ++wrong.history->front().arcs; });
}

TEST_CASE("public files" * doctest::skip()) {
  if (!test::has_public_file("expected.json")) return;
  const auto files =
      nlohmann::json::parse(std::ifstream(test::public_files / "expected.json")).at("files");
  for (const std::string name : {"s27.d", "bigkey.d", "cycle_ratio_s382.90.dot"}) {
    CAPTURE(name);
    const Input input = read_input(
        test::public_files / name,
        name.ends_with(".dot") ? ReadOptions{.weight = "w1", .transit = "w2"} : ReadOptions{});
    const Job job = make_job(incremental(), input);
    const Answer answer = incremental().run(job, ThreadsOptions{}).answer;
    CHECK_NOTHROW(incremental().verify(job, answer));
    CHECK(ratio_text(*input.graph, answer.as<RatioCycleAnswer>().totals) ==
          files.at(name).at("cycle").at("min_ratio").get<std::string>());
  }
}

}  // namespace
}  // namespace pram::lab
