// Replacement paths and lightest cycles, against Boost.Graph and against listing every simple path.
#include <algorithm>
#include <functional>

#include <pram/algorithms/replacement/detail/detours.hpp>
#include <pram/lab/inputs/generators.hpp>
#include <pram/lab/inputs/undirected.hpp>
#include <pram/lab/topics/apsp/jobs.hpp>
#include <pram/lab/topics/replacement/reference.hpp>
#include <pram/tests/support/graphs.hpp>
#include <pram/tests/support/observed.hpp>

namespace pram::lab {
namespace {

using test::check_everywhere;

Input shaped_for(const std::string& form, Input input) {
  InputGraph& graph = *input.graph;
  if (form == "undirected") make_undirected(graph);
  if (form != "directed-unweighted") return input;
  graph.weights = {};
  for (Index arc = 0; arc < graph.arc_count(); ++arc) graph.weights.push_back(3);
  return input;
}

// The weights, ascending, of all simple paths from `start` to `end`; of cycles if those are equal.
std::vector<Int128> simple_walks(const InputGraph& graph, Vertex start, Vertex end) {
  std::vector<Int128> weights;
  std::vector<bool> visited(graph.vertex_count());
  const std::function<void(Vertex, ArcId, Int128)> extend = [&](Vertex v, ArcId came_by,
                                                                Int128 weight) {
    visited[v] = true;
    for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
      if (graph.tails[arc] != v) continue;
      if (!graph.twins.empty() && (graph.twins[arc] == came_by || graph.twins[arc] == arc))
        continue;
      if (graph.heads[arc] == end) {
        weights.push_back(weight + graph.weights[arc]);
      } else if (!visited[graph.heads[arc]]) {
        extend(graph.heads[arc], arc, weight + graph.weights[arc]);
      }
    }
    visited[v] = false;
  };
  extend(start, no_arc, 0);
  std::ranges::sort(weights);
  weights.resize(std::max<std::size_t>(weights.size(), 2), unreachable);
  return weights;
}

TEST_CASE("replacement paths in each form, with each SSSP and with none") {
  const Algorithm& algorithm = find_algorithm("replacement-paths");
  const std::vector<Choice>& searches = algorithm.parameters[1].choices;
  for (const std::string form : {"directed-weighted", "directed-unweighted", "undirected"}) {
    int with_detour = 0;
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
      CAPTURE(form);
      CAPTURE(seed);
      const Input input =
          shaped_for(form, test::awkward_graph(seed, {.most_vertices = seed % 3 == 0 ? 6 : 16}));
      // The first choice is none.
      const bool with_search = form == "undirected" || seed % 2 == 0;
      const Choice& search = searches[with_search ? 1 + seed / 2 % (searches.size() - 1) : 0];
      const Job job =
          make_job(algorithm, input, {.settings = {"form=" + form, "sssp=" + search.name}});
      const auto answer = check_everywhere(algorithm, job).answer.as<ReplacementPathsAnswer>();
      with_detour += answer.second_shortest != unreachable ? 1 : 0;
      if (input.n() == 1 || input.n() > 6) continue;
      CHECK(answer.second_shortest == simple_walks(*input.graph, 0, *job.target)[1]);
    }
    CHECK(with_detour > 50);
  }
}

TEST_CASE("long paths, where form B needs both its short and its long detours") {
  const Algorithm& algorithm = find_algorithm("replacement-paths");
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    CAPTURE(seed);
    std::mt19937_64 bits(seed);
    std::string text;
    const auto add_arc = [&](Index tail, Index head) {
      text += std::to_string(tail) + ' ' + std::to_string(head) + '\n';
    };
    for (Index v = 0; v < 150; ++v) add_arc(v, v + 1);
    // Each detour is longer than what it skips, and most of the long ones are the only way round.
    for (Index detour = 0, fresh = 1000; detour < 24; ++detour) {
      const auto skipped = static_cast<Index>(1 + bits() % (detour % 3 == 0 ? 50 : 8));
      auto at = static_cast<Index>(bits() % (151 - skipped));
      const Index rejoins = at + skipped;
      for (auto inner = static_cast<Index>(skipped + bits() % 12); inner > 0; --inner, at = fresh++)
        add_arc(at, fresh);
      add_arc(at, rejoins);
    }
    const Input input = read_text(text, "detours.txt");
    const Job job = make_job(algorithm, input, {.settings = {"sssp=dijkstra"}, .target = "150"});
    CHECK(job.choice("form") == "directed-unweighted");
    const Execution run = algorithm.run(job, SimulatorOptions{.seed = seed});
    CHECK_NOTHROW(algorithm.verify(job, run.answer));
    CHECK(std::ranges::find(run.report.observed, "sampled", &Observed::name)->max < input.n());
    CHECK((algorithm.run(job, ThreadsOptions{.seed = seed}).answer == run.answer));
    const Job by_hubs = make_job(algorithm, input, {.target = "150"});
    CHECK_NOTHROW(algorithm.verify(by_hubs, algorithm.run(by_hubs, SimulatorOptions{seed}).answer));
  }
}

// A path of six vertices with random arcs. Each arc is drawn out into a path, and the random ones
// into long ones.
Input drawn_out(std::uint64_t seed) {
  std::mt19937_64 bits(seed);
  std::string text = "0 0\n";
  for (std::uint64_t arc = 0, fresh = 6; arc < 16; ++arc) {
    const bool on_path = arc < 5;
    std::uint64_t at = on_path ? arc : bits() % 6;
    for (auto inner = bits() % (on_path ? 6 : 60); inner > 0; --inner, at = fresh++)
      text += std::to_string(at) + ' ' + std::to_string(fresh) + '\n';
    text += std::to_string(at) + ' ' + std::to_string(on_path ? arc + 1 : bits() % 6) + '\n';
  }
  return read_text(text, "drawn out.txt");
}

TEST_CASE("form B without a search has the one right answer on every seed, with few hubs") {
  const Algorithm& algorithm = find_algorithm("replacement-paths");
  int through_two_hubs = 0;
  for (std::uint64_t seed = 0; seed < test::seeds(100); ++seed) {
    CAPTURE(seed);
    const Input input = drawn_out(seed);
    const Job job = make_job(algorithm, input, {.target = "5"});
    CHECK(job.choice("sssp") == "none");
    if (seed % 50 == 0) check_everywhere(algorithm, job);
    const Execution run = algorithm.run(job, SimulatorOptions{seed});
    CHECK_NOTHROW(algorithm.verify(job, run.answer));
    CHECK((algorithm.run(job, SimulatorOptions{seed + 1000}).answer == run.answer));
    CHECK(test::observed(run.report, "hubs").max < input.n() / 3);
    const auto& answer = run.answer.as<ReplacementPathsAnswer>();
    through_two_hubs += std::ranges::any_of(answer.replacement, [&](Int128 length) {
      const Int128 more = length - std::ssize(answer.path);
      return length != unreachable && more * more > 4 * input.n();
    });
  }
  if (!test::plain_threads_only) CHECK(through_two_hubs >= 10);
}

TEST_CASE("form B's limit on short detours is the root of n, rounded up, and is paid for") {
  for (Index n = 2; n <= 1100; ++n) {
    Simulator m;
    const Index limit = m.run([&] { return detail::detour_limit(m, n); });
    CHECK((limit * limit >= n && (limit - 1) * (limit - 1) < n));
    CHECK(m.report().cost.work == (ceil_log2(n) + 1) / 2);
  }
}

TEST_CASE("form A's memory counts the two vertices that each arc of the path adds") {
  const Algorithm& algorithm = find_algorithm("replacement-paths");
  const Input input = generate(parse_recipe("path:n=100"), 1);
  const auto memory = [&](const char* source, const char* target) {
    return algorithm.memory(make_job(algorithm, input, {.source = source, .target = target}));
  };
  CHECK(memory("1", "100") == hub_bytes_per_pair * 298 * 298);
  CHECK(memory("1", "2") == hub_bytes_per_pair * 102 * 102);
  CHECK(memory("2", "1") == hub_bytes_per_pair * 100 * 100);
}

TEST_CASE("lightest cycles, directed and undirected") {
  const Algorithm& by_vertex = find_algorithm("all-nodes-cycles");
  const Algorithm& of_all = find_algorithm("min-weight-cycle");
  for (const std::string form : {"directed", "undirected"}) {
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
      CAPTURE(form);
      CAPTURE(seed);
      const Input input =
          shaped_for(form, test::awkward_graph(seed, {.most_vertices = seed % 3 == 0 ? 6 : 14}));
      check_everywhere(of_all, make_job(of_all, input,
                                        {{seed % 2 == 0 ? "hubs=checked" : "hubs=deterministic"}}));
      const auto answer =
          check_everywhere(by_vertex, make_job(by_vertex, input)).answer.as<VertexCyclesAnswer>();
      for (Vertex v = 0; input.n() <= 6 && v < input.n(); ++v)
        CHECK(answer.weights[v] == simple_walks(*input.graph, v, v)[0]);
    }
  }
}

TEST_CASE("the references say no, and a form refuses what it cannot take") {
  const Input input = read_text("a b 1\nb c 1\na c 5\nb c 2\n", "graph.txt", {.undirected = true});
  const auto accepts = [&](const char* name, const Answer& answer) {
    const Algorithm& algorithm = find_algorithm(name);
    return test::failure_of([&] { algorithm.verify(make_job(algorithm, input), answer); }).empty();
  };
  CHECK(accepts("replacement-paths", ReplacementPathsAnswer{{0, 1, 2}, {5, 3}, 3}));
  CHECK_FALSE(accepts("replacement-paths", ReplacementPathsAnswer{{0, 1, 2}, {5, 5}, 5}));
  CHECK_FALSE(accepts("replacement-paths", ReplacementPathsAnswer{{0, 1, 2}, {5, 3}, 5}));
  CHECK_FALSE(accepts("replacement-paths", ReplacementPathsAnswer{{0, 2}, {2}, 2}));
  CHECK_FALSE(accepts("replacement-paths", ReplacementPathsAnswer{}));
  CHECK(accepts("min-weight-cycle", CycleAnswer{{1, 2}, 3}));
  CHECK_FALSE(accepts("min-weight-cycle", CycleAnswer{{0, 1}, 2}));
  CHECK_FALSE(accepts("min-weight-cycle", CycleAnswer{{0, 1, 2}, 3}));
  CHECK(accepts("all-nodes-cycles", VertexCyclesAnswer{{7, 3, 3}}));
  CHECK_FALSE(accepts("all-nodes-cycles", VertexCyclesAnswer{{2, 2, 2}}));

  CHECK_THROWS_WITH_AS(make_job(find_algorithm("replacement-paths"), input, {{"sssp=none"}}),
                       doctest::Contains("needs a search"), BadInput);
  const Input directed = generate(parse_recipe("random:n=9"), 1);
  for (const char* form : {"form=undirected", "form=directed-unweighted"}) {
    CHECK_THROWS_WITH_AS(
        make_job(find_algorithm("replacement-paths"), directed, {.settings = {form}}),
        doctest::Contains("needs"), BadInput);
  }
}

}  // namespace
}  // namespace pram::lab
