#include <algorithm>

#include <pram/lab/topics/planar/reference.hpp>
#include <pram/lab/topics/replacement/answers.hpp>
#include <pram/lab/topics/sssp/reference.hpp>
#include <pram/tests/support/observed.hpp>
#include <pram/tests/support/planar_graphs.hpp>

namespace pram::lab {
namespace {

constexpr const char* external = "planar-external-ddg";
constexpr const char* edge_cycles = "planar-edge-cycles";
constexpr const char* replacement = "planar-replacement-paths";

Execution simulated(const char* name, const Input& input, const Request& request = {}) {
  const Algorithm& algorithm = find_algorithm(name);
  const Job job = make_job(algorithm, input, request);
  Execution run = algorithm.run(job, SimulatorOptions{});
  CHECK_NOTHROW(algorithm.verify(job, run.answer));
  return run;
}

// Runs on the simulator and on threads, and one graph in twelve under the checker, which is slow.
template <class Inspect>
void on_awkward_graphs(const char* name, const Inspect& inspect) {
  const Algorithm& algorithm = find_algorithm(name);
  int negative = 0;
  for (std::uint64_t seed = 0; seed < test::seeds(210); ++seed) {
    CAPTURE(seed);
    const Input input = test::awkward_planar_graph(seed, {24, Weights::any});
    Request request{{"small=" + std::to_string(std::array{0, 8, 12, 16, 64}[seed % 5]),
                     "d=" + std::to_string(std::array{0, 1, 1, 4, 4, 8, 99}[seed % 7]),
                     seed % 11 == 4 ? "step=plain" : "step=monge",
                     seed % 4 == 3 ? "hubs=checked" : "hubs=deterministic"}};
    if (algorithm.name != replacement && seed % 13 < 7)
      request.settings.emplace_back("route=sequential");
    const Job job = make_job(algorithm, input, request);
    const Execution run = seed % 12 == seed / 12 % 12 ? test::check_everywhere(algorithm, job)
                                                      : algorithm.run(job, SimulatorOptions{});
    CHECK_NOTHROW(algorithm.verify(job, run.answer));
    CHECK((algorithm.run(job, test::thread_settings().back()).answer == run.answer));
    if (run.answer.find<NegativeCycleAnswer>() != nullptr) {
      ++negative;
    } else {
      inspect(*input.graph, run);
    }
  }
  if (!test::plain_threads_only) CHECK(negative >= 10);
}

TEST_CASE("external distances are those without the piece's arcs") {
  Index rejoined = 0;
  on_awkward_graphs(external, [&](const InputGraph& graph, const Execution& run) {
    rejoined += test::observed(run.report, "rejoined pieces").max;
    for (const ExternalPiece& piece : run.answer.as<ExternalDistancesAnswer>().pieces) {
      std::vector<Int128> wanted;
      for (const Vertex u : piece.vertices) {
        const std::vector<Int128> row = reference_distances(graph, u, piece.arcs);
        for (const Vertex v : piece.vertices) wanted.push_back(row[v]);
      }
      CHECK((piece.matrix == wanted));
    }
  });
  if (!test::plain_threads_only) CHECK(rejoined >= 100);
}

TEST_CASE("cycles through the arcs of awkward planar graphs") {
  Index open = 0;
  on_awkward_graphs(edge_cycles, [&](const InputGraph&, const Execution& run) {
    open += std::ranges::count(run.answer.as<ArcCyclesAnswer>().weights, unreachable);
  });
  if (!test::plain_threads_only) CHECK(open >= 100);
}

TEST_CASE("replacement paths in awkward planar graphs") {
  Index detours = 0;
  on_awkward_graphs(replacement, [&](const InputGraph&, const Execution& run) {
    detours += run.answer.as<ReplacementPathsAnswer>().second_shortest == unreachable ? 0 : 1;
  });
  if (!test::plain_threads_only) CHECK(detours >= 50);
}

TEST_CASE("both routes agree on larger pieces, with top hubs searched in either direction") {
  if (test::plain_threads_only) return;
  for (const char* recipe :
       {"serpentine:n=200", "holey-grid:n=150", "tube:n=160,width=8", "triangulation:n=80"}) {
    CAPTURE(recipe);
    const Input input = generate(parse_recipe(recipe), 2);
    const Answer parallel = simulated(external, input).answer;
    for (const char* d : {"d=1", "d=4", "d=8"}) {
      const Execution run = simulated(external, input, {{"route=sequential", d}});
      CHECK((run.answer == parallel));
      CHECK(test::observed(run.report, "heap operations").sum > 0);
    }
  }
}

TEST_CASE("a negative cycle that runs through every piece, on both routes") {
  const Input ring = generate(parse_recipe("ring:n=70,negative=1"), 1);
  for (const char* route : {"route=parallel", "route=sequential"}) {
    for (const char* d : {"d=0", "d=1", "d=4"}) {
      const Answer answer = simulated(edge_cycles, ring, {{route, d, "small=0"}}).answer;
      CHECK(answer.as<NegativeCycleAnswer>().cycle.size() == 70);
    }
  }
}

TEST_CASE("loops, parallel arcs and decimals each get their own cycle") {
  const Input input = read_text("a b 0.3\nb a -0.1\na b 0.5\nb b 0.7\nb c 0.1\n", "few.txt");
  CHECK((simulated(edge_cycles, input).answer.as<ArcCyclesAnswer>().weights ==
         std::vector<Int128>{2, 2, 4, 7, unreachable}));
}

TEST_CASE("replacement paths ignore a negative cycle out of reach, and edge cycles do not") {
  const Input input =
      read_text("s a 2\na t -1\ns t 5\ns a 3\nb a 1\nb c -3\nc b 1\n", "beside.txt");
  const Answer answer = simulated(replacement, input, {.target = "t"}).answer;
  CHECK((answer.as<ReplacementPathsAnswer>().replacement == std::vector<Int128>{2, 5}));
  CHECK(simulated(edge_cycles, input).answer.as<NegativeCycleAnswer>().cycle.size() == 2);
}

TEST_CASE("a path that is reversed but not negated gives other cycles") {
  // The path s a t weighs 3, and the detour 9. A reversed arc must close a cycle of weight 6.
  const auto through_first = [](const char* arcs) {
    return simulated(edge_cycles, read_text(arcs, "reversed.txt"))
        .answer.as<ArcCyclesAnswer>()
        .weights[0];
  };
  CHECK((through_first("a s -1\nt a -2\ns t 9\n") == 6));
  CHECK((through_first("a s 1\nt a 2\ns t 9\n") == 12));
}

TEST_CASE("the references reject wrong answers") {
  const Input input = generate(parse_recipe("holey-grid:n=50,hole=0"), 1);
  const Job job = make_job(find_algorithm(external), input);
  const auto right = simulated(external, input).answer.as<ExternalDistancesAnswer>();
  const auto rejects = [&](const auto& spoil) {
    ExternalDistancesAnswer wrong = right;
    spoil(wrong.pieces);
    CHECK_THROWS_AS(verify_external_distances(job, wrong), CheckFailed);
  };
  rejects([](auto& pieces) { pieces[1].matrix[1] -= 1; });
  rejects([](auto& pieces) { pieces.back().matrix[0] = unreachable; });
  rejects([](auto& pieces) { pieces.back().vertices.pop_back(); });
  rejects([](auto& pieces) { pieces[1].arcs.pop_back(); });
  rejects([](auto& pieces) { pieces.resize(1); });
  CHECK_THROWS_AS(verify_external_distances(job, NegativeCycleAnswer{{0, 1}}), CheckFailed);

  auto cycles = simulated(edge_cycles, input).answer.as<ArcCyclesAnswer>();
  cycles.weights.back() += 1;
  CHECK_THROWS_AS(verify_arc_cycles(job, cycles), CheckFailed);
  const Input loop = read_text("a a -1\n", "loop.txt");
  CHECK_THROWS_AS(
      verify_arc_cycles(make_job(find_algorithm(edge_cycles), loop), ArcCyclesAnswer{{-1}}),
      CheckFailed);
}

}  // namespace
}  // namespace pram::lab
