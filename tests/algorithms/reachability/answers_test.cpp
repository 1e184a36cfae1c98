// Reachability, components and hopset distances through the catalog, against their references.
#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/lab/inputs/generators.hpp>
#include <pram/lab/topics/reachability/reference.hpp>
#include <pram/lab/topics/sssp/reference.hpp>
#include <pram/tests/algorithms/reachability/deep_graphs.hpp>

namespace pram::lab {
namespace {

using test::failure_of;
using test::mentions;
using test::observed_most;

Execution simulate(const char* name, const Input& input, const Request& request = {},
                   std::uint64_t seed = 1) {
  const Algorithm& algorithm = find_algorithm(name);
  const Job job = make_job(algorithm, input, request);
  Execution run = algorithm.run(job, SimulatorOptions{.seed = seed});
  CHECK_NOTHROW(algorithm.verify(job, run.answer));
  return run;
}

Input generated(const std::string& recipe) {
  return generate(parse_recipe(recipe), 1);
}

Request varied_request(const std::string& name, const Input& input, std::uint64_t seed) {
  if (name == "hopset-sssp") return {{seed % 7 == 0 ? "search=uncapped" : "search=capped"}};
  if (name == "shortcut-reachability" && seed % 7 == 0) return {{"radii=fixed"}};
  if (name == "scc") return {{seed % 5 == 0 ? "reachability=plain" : "reachability=shortcut"}};
  if (name == "approx-sssp") {
    return {{std::vector{"eps=0", "eps=0.01", "eps=0.25", "eps=1", "eps=7.5"}[seed % 5]}};
  }
  return {{fmt::format("sources={}", seed % 5 == 0 ? 1 + seed % input.n() : 1)}};
}

TEST_CASE("thousands of awkward and deep graphs, each with coins of its own") {
  for (const std::string name :
       {"bfs", "shortcut-reachability", "scc", "approx-sssp", "hopset-sssp"}) {
    const Algorithm& algorithm = find_algorithm(name);
    const std::uint64_t graphs = test::seeds(1500);
    std::uint64_t with_shortcuts = 0;
    for (std::uint64_t seed = 0; seed < graphs; ++seed) {
      CAPTURE(name);
      CAPTURE(seed);
      const Input input = seed % 3 == 0 ? test::awkward_graph(seed / 3) : test::deep_graph(seed);
      const Job job = make_job(algorithm, input, varied_request(name, input, seed));
      if (seed % 59 == 0) test::check_everywhere(algorithm, job);
      const Execution run = algorithm.run(job, SimulatorOptions{.seed = seed});
      REQUIRE_NOTHROW(algorithm.verify(job, run.answer));
      REQUIRE((algorithm.run(job, test::thread_settings(seed).front()).answer == run.answer));
      if (name != "bfs" && observed_most(run, "shortcuts") > 0) ++with_shortcuts;
    }
    if (name != "bfs") CHECK(with_shortcuts >= graphs / 10);
  }
}

TEST_CASE("wide frontiers and shortcuts, under the checker and on threads") {
  const Input input = generated("layered:n=330,width=5,min_weight=0,max_weight=20");
  for (const char* name : {"bfs", "shortcut-reachability", "scc", "approx-sssp", "hopset-sssp"}) {
    test::check_everywhere(find_algorithm(name), make_job(find_algorithm(name), input));
  }
  CHECK(observed_most(simulate("hopset-sssp", input), "shortcuts") > 0);
}

TEST_CASE("bfs names a nearest source, and takes a round for each level") {
  for (std::uint64_t seed = 0; seed < test::seeds(50); ++seed) {
    const Input input = generate(parse_recipe("random:n=200,m=400,max_weight=1"), seed);
    const Execution run = simulate("bfs", input, {{"sources=6"}});
    std::vector<std::vector<Int128>> hops(6);
    for (Vertex s = 0; s < 6; ++s) hops[s] = reference_distances(*input.graph, s);
    Int128 farthest = 0;
    for (Vertex v = 0; v < input.n(); ++v) {
      const Int128 own = hops[run.answer.as<ReachedAnswer>().origins[v]][v];
      CHECK(std::ranges::none_of(hops, [&](const auto& row) { return row[v] < own; }));
      farthest = std::max(farthest, own);
    }
    CHECK(observed_most(run, "search rounds") == static_cast<Int>(farthest) + 1);
  }
}

TEST_CASE("on a path of 2^15 vertices shortcuts beat bfs, with a depth exponent below 0.75") {
  const auto depth = [](const char* name, const char* recipe) {
    return simulate(name, generated(recipe)).report.cost.depth;
  };
  const Int with_shortcuts = depth("shortcut-reachability", "path:n=2^15");
  CHECK(with_shortcuts < depth("bfs", "path:n=2^15"));
  CHECK(with_shortcuts < 8 * depth("shortcut-reachability", "path:n=2^11"));  // 16^0.75
}

TEST_CASE("a shallow graph gets no shortcuts, and costs what bfs does") {
  const Input input = generated("grid:n=400");
  CHECK(simulate("shortcut-reachability", input).report.cost == simulate("bfs", input).report.cost);
}

TEST_CASE("a light path among heavy chords needs the lower scales") {
  // Every vertex is two hops from any other, so at the top scale one pivot retires them all.
  for (const int light : {0, 1}) {
    const Index n = 1024;
    std::string text;
    for (Index v = 1; v < n; ++v) {
      text += fmt::format("{0} {1} {2}\n1 {1} 1000000\n{1} 1 1000000\n", v, v + 1, light);
    }
    const Execution run = simulate("hopset-sssp", read_text(text, "chords.txt"));
    CHECK(observed_most(run, "shortcut passes") == 1);
  }
}

TEST_CASE("on the rim, fixed radii waste whole passes and random ones do not") {
  const Input input = generated("rim:n=4096");
  Int random = 0;
  Int fixed = 0;
  for (std::uint64_t seed = 1; seed <= 4; ++seed) {
    const auto work = [&](const char* radii) {
      return simulate("shortcut-reachability", input, {{radii}}, seed).report.cost.work;
    };
    random += work("radii=random");
    fixed += work("radii=fixed");
  }
  CHECK(2 * random < fixed);
}

// An undirected path with seven leaves at each vertex. Most pivots are leaves, whose shortcuts are
// a little too long.
Input caterpillar(Index n) {
  std::string text;
  for (Index v = 1; v < n; ++v) {
    text += fmt::format("{0} {1} 100\n{1} {0} 100\n", v % 8 == 0 ? v - 8 : v - v % 8, v);
  }
  return read_text(text, "caterpillar.txt");
}

TEST_CASE("a search that one hopset leaves too deep gets another") {
  CHECK(observed_most(simulate("hopset-sssp", caterpillar(Index{1} << 14)), "shortcut passes") ==
        2);
}

TEST_CASE("the cap keeps the offers of a round, and of the whole search, in bounds") {
  const Input input = generated("strip:n=4096");
  const auto arcs_of = [&](const Execution& run) {
    return input.m() + observed_most(run, "shortcuts");
  };
  const Execution capped = simulate("hopset-sssp", input);
  CHECK(observed_most(capped, "offers of a capped round") > 0);
  CHECK(observed_most(capped, "offers of a capped round") <= 2 * ceil_div(arcs_of(capped), 64));
  CHECK(observed_most(capped, "search offers") < 2 * arcs_of(capped));
  const Execution uncapped = simulate("hopset-sssp", input, {{"search=uncapped"}});
  CHECK(observed_most(uncapped, "search offers") > 4 * arcs_of(uncapped));
}

TEST_CASE("the cap leaves a shallow graph shallow") {
  const Execution run = simulate("hopset-sssp", generated("random:n=2^14"));
  CHECK(observed_most(run, "search rounds") < 64);  // half of √n
}

TEST_CASE("the exact tree does not depend on the coins") {
  const Input input = generated("strip:n=400,width=3,min_weight=0,max_weight=1");
  const Execution first = simulate("hopset-sssp", input);
  CHECK(observed_most(first, "shortcuts") > 0);
  for (const std::uint64_t seed : {2, 3, 4}) {
    CHECK((simulate("hopset-sssp", input, {}, seed).answer == first.answer));
  }
}

TEST_CASE("a larger eps buys fewer rounds with inexact distances") {
  const Input input = caterpillar(4096);
  const Execution exact = simulate("approx-sssp", input, {{"eps=0"}});
  const Execution rough = simulate("approx-sssp", input, {{"eps=1"}});
  CHECK(!(rough.answer == exact.answer));
  CHECK(observed_most(rough, "search rounds") < observed_most(exact, "search rounds"));
}

TEST_CASE("weights at the edge of 64 bits do not wrap") {
  for (const Int share : {41, 81, 161}) {
    const Int weight = std::numeric_limits<Int>::max() / share;
    const Input input =
        generated(fmt::format("strip:n=40,width=1,min_weight={0},max_weight={0}", weight));
    for (const char* name : {"approx-sssp", "hopset-sssp"}) {
      test::check_everywhere(find_algorithm(name), make_job(find_algorithm(name), input));
    }
  }
}

TEST_CASE("bad settings and negative weights are refused by name") {
  const Input input = read_text("a b -1\n", "graph.txt");
  CHECK(simulate("bfs", input).answer.as<ReachedAnswer>().origins == std::vector<Vertex>{0, 0});
  CHECK_THROWS_WITH_AS(simulate("bfs", input, {{"sources=3"}}), doctest::Contains("sources=3"),
                       BadInput);
  CHECK_THROWS_WITH_AS(simulate("hopset-sssp", input), doctest::Contains("negative"), BadInput);
  CHECK_THROWS_WITH_AS(simulate("approx-sssp", generated("path:n=3"), {{"eps=-0.1"}}),
                       doctest::Contains("eps"), BadInput);
}

TEST_CASE("the references reject wrong origins, components and estimates") {
  const Input input = read_text("a b 4\nb a 0\nb c 4\nd c 1\ne e 1\n", "graph.txt");
  const Job job{.input = input};
  const auto reached = [&](std::vector<Vertex> origins) {
    return failure_of([&] { verify_reached(*input.graph, {0, 3}, {origins}); });
  };
  CHECK(reached({0, 0, 0, 3, -1}).empty());
  CHECK(reached({0, 0, 3, 3, -1}).empty());
  CHECK(mentions(reached({0, 3, 3, 3, -1}), "d does not reach b"));
  CHECK(mentions(reached({0, 0, 0, 3, 0}), "a does not reach e"));
  CHECK(mentions(reached({0, 0, -1, 3, -1}), "c is reachable"));
  CHECK(mentions(reached({0, 0, 1, 3, -1}), "not a source"));
  CHECK(mentions(reached({0, 0, 0, -1, -1}), "not its own origin"));

  const auto components = [&](std::vector<Vertex> lowest) {
    return failure_of([&] { verify_components(job, ComponentsAnswer{lowest}); });
  };
  CHECK(components({0, 0, 2, 3, 4}).empty());
  CHECK(mentions(components({0, 1, 2, 3, 4}), "the component of b"));
  CHECK(mentions(components({0, 0, 0, 3, 4}), "the component of c"));
  CHECK(mentions(components({0, 0}), "each vertex"));

  const auto accepts = [&](Int128 to_c, Int128 to_d = unreachable) {
    const DistancesAnswer answer{{0, 4, to_c, to_d, unreachable}};
    return failure_of([&] { verify_estimates(job, answer, 1, 4); }).empty();
  };
  CHECK((accepts(8) && accepts(10)));
  CHECK(!(accepts(7) || accepts(11) || accepts(unreachable) || accepts(8, 100)));
}

TEST_CASE("only bfs is held to a nearest source") {
  const Input input = read_text("a b\nb c\na d\nb d\n", "graph.txt");
  const auto failure = [&](const char* name, std::vector<Vertex> origins) {
    const Algorithm& algorithm = find_algorithm(name);
    const Job job = make_job(algorithm, input, {{"sources=2"}});
    return failure_of([&] { algorithm.verify(job, ReachedAnswer{origins}); });
  };
  CHECK(failure("bfs", {0, 1, 1, 0}).empty());
  CHECK(failure("bfs", {0, 1, 1, 1}).empty());
  CHECK(mentions(failure("bfs", {0, 1, 0, 0}), "a is not a nearest source of c"));
  CHECK(failure("shortcut-reachability", {0, 1, 0, 0}).empty());
}

TEST_CASE("the summary of scc gives the size of the target's component") {
  const Input input = read_text("a b\nb a\nb c\n", "graph.txt");
  const Answer answer = simulate("scc", input).answer;
  const auto summary = [&](Vertex target) {
    return answer.summary(SummaryWriter(Job{.input = input, .target = target}));
  };
  CHECK(mentions(summary(1), "the component of b has 2"));
  CHECK(mentions(summary(2), "the component of c has 1"));
}

TEST_CASE("strip, layered and rim have the sizes and depths that they promise") {
  CHECK(generated("strip:n=10,width=4").m() == 2 * (7 + 6));
  CHECK(generated("layered:n=10,width=4").m() == 4 + 2 * 5);
  for (const char* family : {"strip", "layered", "rim"}) {
    CHECK(generated(fmt::format("{}:n=1", family)).m() == 0);
  }
  CHECK(observed_most(simulate("bfs", generated("strip:n=40")), "search rounds") == 13);
  CHECK(observed_most(simulate("bfs", generated("layered:n=41")), "search rounds") == 11);
  for (Index n = 2; n <= 40; ++n) {
    const Execution run = simulate("bfs", generated(fmt::format("rim:n={}", n)));
    CHECK(observed_most(run, "search rounds") == n - n / 2);
  }
  const Input rim = generated("rim:n=100,max_weight=1");
  const std::vector<Int128> hops = reference_distances(*rim.graph, 99);
  for (Vertex v = 0; v < 50; ++v) CHECK((hops[v] == 10 + v % 2));
}

}  // namespace
}  // namespace pram::lab
