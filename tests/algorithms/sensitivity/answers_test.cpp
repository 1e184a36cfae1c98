// The oracles and all second paths against deleting an arc and running Boost.Graph.
#include <algorithm>

#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/inputs/generators.hpp>
#include <pram/lab/topics/sensitivity/instances.hpp>
#include <pram/lab/topics/sensitivity/jobs.hpp>
#include <pram/lab/topics/sensitivity/reference.hpp>
#include <pram/lab/topics/sssp/reference.hpp>
#include <pram/lab/topics/tradeoffs/sssp_choice.hpp>
#include <pram/tests/support/graphs.hpp>

namespace pram::lab {
namespace {

// By the arc's position, then x, then y.
std::vector<Int128> by_deleting(const InputGraph& graph) {
  std::vector<Int128> all;
  for (const ArcId id : row_order(graph).ids) {
    for (Vertex x = 0; x < graph.vertex_count(); ++x) {
      const std::vector<Int128> row = reference_distances(graph, x, {id});
      all.insert(all.end(), row.begin(), row.end());
    }
  }
  return all;
}

struct Mistakes {
  Index too_small = 0;
  Index too_large = 0;

  Index total() const { return too_small + too_large; }
};

// Asks the oracle of build(m, graph) every query, those about a heavier parallel arc included.
template <class Word, class Build>
Mistakes mistakes_of(auto&& m, const Input& input, const std::vector<Int128>& wanted,
                     const Build& build) {
  using M = std::remove_reference_t<decltype(m)>;
  const auto graph = load_graph<Weight<M, Word>>(m, *input.graph);
  const Index n = input.n();
  Mistakes mistakes;
  m.run([&] {
    const auto oracle = build(m, graph);
    for (Index i = 0; i < std::ssize(wanted); ++i) {
      const auto found = oracle.distance(i / n % n, i % n, static_cast<ArcId>(i / n / n));
      const Int128 word = found.finite() ? found.weight().word() : unreachable;
      mistakes.too_small += word < wanted[i] ? 1 : 0;
      mistakes.too_large += word > wanted[i] ? 1 : 0;
    }
  });
  return mistakes;
}

Input generated(const std::string& recipe, std::uint64_t seed) {
  return generate(parse_recipe(recipe), seed);
}

// One graph in four has long paths.
Input graph_of(std::uint64_t seed) {
  if (seed % 4 != 3) return test::awkward_graph(seed, {.most_vertices = 12});
  return generated("bypasses:max_weight=9,n=" + std::to_string(5 + seed % 13), seed);
}

TEST_CASE("every query of every oracle, on the simulator and on threads") {
  for (std::uint64_t seed = 0; seed < test::seeds(300); ++seed) {
    CAPTURE(seed);
    const Input input = graph_of(seed);
    const std::vector<Int128> wanted = by_deleting(*input.graph);
    const Job job = make_job(find_algorithm("dso-a"), input);
    ThreadsOptions threads = test::thread_settings(seed).back();
    if (seed % 16 != 0 && !test::plain_threads_only) threads = {seed, 2};
    const auto check = [&](const auto& build) {
      // The simulator has 64 bits, and the checker 128.
      const Mistakes counted =
          perturbed_bits(input, 1000) == 64
              ? mistakes_of<Int>(Simulator({.seed = seed}), input, wanted, build)
              : mistakes_of<Int128>(Inspector({.seed = seed}), input, wanted, build);
      CHECK(counted.total() == 0);
      CHECK(mistakes_of<Int128>(Threads(threads), input, wanted, build).total() == 0);
    };
    check([&]<Machine M, class Word>(M& m, const Graph<M, Weight<M, Word>>& graph) {
      return dso_a(m, graph, chosen_sssp<M, Word>(job));
    });
    OracleOptions options{.oversampling = seed % 3 == 0 ? 3 : 0.1};
    if (seed % 7 < 2) options.all_pairs = HubOptions{.d = static_cast<Index>(1 + seed % 9)};
    check([&](auto& m, const auto& graph) { return dso_b(m, graph, options); });
    check([&](auto& m, const auto& graph) { return dso_c(m, graph, 1 + seed % 5, options); });
  }
}

TEST_CASE("each entry keeps to its model, with one answer and one cost on every engine") {
  const std::vector<std::pair<std::string, std::vector<std::string>>> runs{
      {"dso-a", {}},
      {"dso-b", {}},
      {"dso-c", {"h=3"}},
      {"dso-c", {"h=1000000000000"}},
      {"all-second-paths", {}},
      {"all-second-paths", {"form=queue"}},
      {"all-second-paths-dso", {}},
      {"dso-b", {"oversampling=0.01"}},
      {"dso-c", {"h=2", "oversampling=0.01"}}};
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    CAPTURE(seed);
    const Input input = test::awkward_graph(seed, {.most_vertices = 8});
    for (auto [name, settings] : runs) {
      const Algorithm& algorithm = find_algorithm(name);
      const bool by_hub_apsp = seed % 3 == 1;
      if (by_hub_apsp) settings.emplace_back("apsp=hub-apsp");
      const Job job = make_job(algorithm, input, {settings});
      CHECK(job.model == (by_hub_apsp ? Model::crcw_common : Model::crew));
      const Report report = test::check_everywhere(algorithm, job).report;
      if (test::plain_threads_only) continue;
      CHECK((std::ranges::count(report.observed, "top hubs", &Observed::name) > 0) == by_hub_apsp);
    }
  }
}

TEST_CASE("dso-a and all-second-paths take every single-source algorithm") {
  const Input input = generated("bypasses:n=7", 1);
  for (const char* name : {"dso-a", "all-second-paths"}) {
    const Algorithm& algorithm = find_algorithm(name);
    for (const Choice& choice : algorithm.parameters[0].choices) {
      CAPTURE(choice.name);
      const Job job = make_job(algorithm, input, {{"sssp=" + choice.name}});
      const Answer answer = algorithm.run(job, InspectorOptions{.model = job.model}).answer;
      CHECK_NOTHROW(algorithm.verify(job, answer));
    }
  }
}

Observed observed(const Report& report, const std::string& name) {
  const auto found = std::ranges::find(report.observed, name, &Observed::name);
  REQUIRE(found != report.observed.end());
  return *found;
}

// At the default rate every vertex is a hub at this size.
TEST_CASE("sparse hubs leave nothing to relax, and too few hubs cost rounds but no mistake") {
  if (test::plain_threads_only) return;
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    CAPTURE(seed);
    const Input input = generated("bypasses:n=32", seed);
    const std::vector<Int128> wanted = by_deleting(*input.graph);
    const auto extra_rounds = [&](double oversampling) {
      Simulator m({.seed = seed});
      const Mistakes mistakes =
          mistakes_of<Int>(m, input, wanted, [&](auto& on, const auto& graph) {
            const OracleOptions options{.oversampling = oversampling};
            return seed % 2 == 0 ? dso_b(on, graph, options) : dso_c(on, graph, 6, options);
          });
      CHECK(observed(m.report(), "hubs").min < 32);
      CHECK(mistakes.total() == 0);
      return observed(m.report(), "extra rounds").max;
    };
    CHECK(extra_rounds(1) == 0);
    CHECK(extra_rounds(0.01) > 0);
  }
}

TEST_CASE("slip: the printed DSO-B and DSO-C answer too small a distance, and the lab says so") {
  if (test::plain_threads_only) return;
  for (const char* name : {"dso-b", "dso-c"}) {
    CAPTURE(name);
    const Algorithm& algorithm = find_algorithm(name);
    int caught = 0;
    Index too_small = 0;
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
      const Input input = generated("bypasses:n=16", seed);
      const Job job = make_job(algorithm, input, {{"variant=printed"}});
      const Answer answer = algorithm.run(job, SimulatorOptions{seed}).answer;
      caught += test::mentions(test::failure_of([&] { algorithm.verify(job, answer); }),
                               "without the arc")
                    ? 1
                    : 0;
      const auto printed = [&](auto& m, const auto& graph) {
        const OracleOptions options{OracleVariant::printed};
        return algorithm.name == "dso-b" ? dso_b(m, graph, options) : dso_c(m, graph, 2, options);
      };
      too_small +=
          mistakes_of<Int>(Simulator({.seed = seed}), input, by_deleting(*input.graph), printed)
              .too_small;
    }
    CHECK(caught > 0);
    CHECK(too_small > 0);
  }
}

TEST_CASE("the printed constructions are right when no path exceeds their first limit on hops") {
  for (std::uint64_t seed = 1; seed <= test::seeds(20); ++seed) {
    CAPTURE(seed);
    const Input triangle = generated("random:n=3,m=7", seed);
    const Input larger = generated("random:n=6,m=15", seed);
    const auto check = [&](const char* name, const Input& input, const Request& request) {
      const Algorithm& algorithm = find_algorithm(name);
      const Job job = make_job(algorithm, input, request);
      if (seed == 1) test::check_everywhere(algorithm, job);
      CHECK_NOTHROW(algorithm.verify(job, algorithm.run(job, SimulatorOptions{seed}).answer));
    };
    check("dso-b", triangle, {{"variant=printed"}});
    check("dso-c", larger, {{"variant=printed", "h=5"}});
  }
}

// The two lightest of all simple paths, by listing them.
std::vector<Int128> second_by_listing(const InputGraph& graph) {
  const Index n = graph.vertex_count();
  std::vector<Int128> first(n * n, unreachable);
  std::vector<Int128> second = first;
  const auto visit = [&](const auto& self, Index x, Vertex v, Int128 weight, int seen) -> void {
    second[x * n + v] = std::min(second[x * n + v], std::max(weight, first[x * n + v]));
    first[x * n + v] = std::min(first[x * n + v], weight);
    for (Index i = 0; i < graph.arc_count(); ++i) {
      if (graph.tails[i] != v || (seen >> graph.heads[i] & 1) != 0) continue;
      self(self, x, graph.heads[i], weight + graph.weights[i], seen | 1 << graph.heads[i]);
    }
  };
  for (Vertex x = 0; x < n; ++x) visit(visit, x, x, 0, 1 << x);
  return second;
}

TEST_CASE("all second paths, in each form and by the reference, are those of listing all paths") {
  for (std::uint64_t seed = 0; seed < test::seeds(200); ++seed) {
    CAPTURE(seed);
    const Input input = test::awkward_graph(seed, {.most_vertices = 8});
    const Answer listed = SecondPathsAnswer{{second_by_listing(*input.graph)}};
    const auto check = [&](const char* name, const Request& request) {
      const Algorithm& algorithm = find_algorithm(name);
      const Job job = make_job(algorithm, input, request);
      CHECK((algorithm.run(job, SimulatorOptions{seed}).answer == listed));
      CHECK((algorithm.run(job, test::thread_settings(seed).front()).answer == listed));
    };
    check("all-second-paths", {});
    check("all-second-paths", {{"form=queue"}});
    check("all-second-paths-dso", {});
    CHECK_NOTHROW(verify_second_paths({input}, listed));
  }
}

TEST_CASE("a tie among perturbed paths leads to another draw") {
  const Algorithm& algorithm = find_algorithm("dso-a");
  const Input input = read_text("a b 0\na b 0\n", "twice.txt");
  const Job job = make_job(algorithm, input);
  Int most_draws = 0;
  for (std::uint64_t seed = 0; seed < 1000 && most_draws < 2; ++seed) {
    const Execution execution = algorithm.run(job, SimulatorOptions{seed});
    most_draws = observed(execution.report, "draws").max;
    if (most_draws > 1) CHECK_NOTHROW(algorithm.verify(job, execution.answer));
  }
  CHECK(most_draws > 1);
}

TEST_CASE("a query fails the lightest of parallel arcs, and one without an arc is refused") {
  const Algorithm& algorithm = find_algorithm("dso-a");
  const Input input = read_text("a b 0.7\na b 0.2\na b 0.5\nb c 1\n", "parallel.txt");
  Job job = make_job(algorithm, input);
  job.queries = std::vector<Query>{{0, 2, 0, 1}, {0, 2, 1, 2}, {0, 1, 1, 2}, {2, 2, 0, 1}};
  const Answer answer = algorithm.run(job, SimulatorOptions{}).answer;
  CHECK((answer.as<OracleAnswer>().distances == std::vector<Int128>{15, unreachable, 2, 0}));

  job.queries = std::vector<Query>{{0, 2, 1, 0}};
  CHECK_THROWS_WITH_AS(algorithm.run(job, SimulatorOptions{}),
                       doctest::Contains("only one the other way"), BadInput);
}

TEST_CASE(
    "weights that leave no room for the perturbation are refused, and so is a printed h = 1") {
  const Algorithm& algorithm = find_algorithm("dso-c");
  const Input heavy = read_text("a b 1e36\nb c 1\n", "heavy.txt");
  CHECK_THROWS_WITH_AS(algorithm.run(make_job(algorithm, heavy), SimulatorOptions{}),
                       doctest::Contains("128 bits"), BadInput);
  const Input input = generated("random:n=4", 1);
  const Job job = make_job(algorithm, input, {{"variant=printed", "h=1"}});
  CHECK_THROWS_WITH_AS(algorithm.run(job, SimulatorOptions{}), doctest::Contains("at least 2"),
                       BadInput);
}

TEST_CASE("most sampled queries change the distance, and the references reject a wrong answer") {
  const Input input = generated("random:n=12", 1);
  const Algorithm& oracle = find_algorithm("dso-a");
  const Job job = make_job(oracle, input);
  auto answers = oracle.run(job, SimulatorOptions{}).answer.as<OracleAnswer>();
  Index changed = 0;
  for (std::size_t i = 0; i < answers.queries.size(); ++i) {
    const Query& query = answers.queries[i];
    changed += answers.distances[i] > reference_distances(*input.graph, query.from)[query.to];
  }
  CHECK(changed >= 180);
  --answers.distances.back();
  CHECK_THROWS_AS(verify_oracle(job, answers), CheckFailed);

  const Algorithm& second = find_algorithm("all-second-paths");
  auto paths =
      second.run(make_job(second, input), SimulatorOptions{}).answer.as<SecondPathsAnswer>();
  --paths.pairs.matrix[1];
  CHECK_THROWS_AS(verify_second_paths(job, paths), CheckFailed);
}

}  // namespace
}  // namespace pram::lab
