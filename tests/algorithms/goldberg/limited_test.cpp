// The two distance-limited searches, and Algorithm 3 under oracles that do their worst.
#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/topics/goldberg/instances.hpp>
#include <pram/lab/topics/reachability/answers.hpp>
#include <pram/lab/topics/sssp/reference.hpp>
#include <pram/tests/algorithms/goldberg/cases.hpp>

namespace pram::lab {
namespace {

using test::observed;
using W = Weight<Simulator, Int>;
using Oracle = ApproxRoutine<Simulator, Int>;

std::vector<Int128> answer_for(const char* name, const Input& input, Int limit,
                               std::uint64_t seed = 1) {
  const Algorithm& algorithm = find_algorithm(name);
  const Job job =
      make_job(algorithm, input, {{fmt::format("L={}", limit), test::subroutines(seed)}});
  return test::on_both_engines(algorithm, job, seed).answer.as<DistancesAnswer>().distances;
}

Input random_dag(std::uint64_t seed) {
  return test::ladder_graph(seed, {seed % 10 == 1 ? 120 : 30, {0, -1, seed % 3 == 0 ? -1 : 0}});
}

TEST_CASE("thousands of limited searches match the reference") {
  for (std::uint64_t seed = 0; seed < test::seeds(2000); ++seed) {
    CAPTURE(seed);
    const Int limit =
        seed % 17 == 0 ? std::numeric_limits<Int>::max() : static_cast<Int>(seed % 13);
    answer_for("limited-dag-sssp", random_dag(seed), limit, seed);
    answer_for("limited-sssp",
               seed % 3 == 0 ? test::awkward_graph(seed / 3)
                             : test::ladder_graph(seed, {40, {0, 0, 1, 1, 3}, 5}),
               limit, seed);
  }
}

TEST_CASE("L counts whole units, and is the last distance that is kept") {
  constexpr Int128 none = unreachable;
  CHECK((answer_for("limited-dag-sssp", read_text("a b -1.0\nb c 0\nc d -1\nx a -1\n", "dag"), 1) ==
         std::vector<Int128>{0, -1, -1, none, none}));
  CHECK((answer_for("limited-sssp", read_text("a b 0.5\nb c 1.5\nc d 0.1\n", "path"), 2) ==
         std::vector<Int128>{0, 5, 20, none}));
}

TEST_CASE("the reference rejects a distance that is wrong, missing or beyond the limit") {
  for (const char* name : {"limited-sssp", "limited-dag-sssp"}) {
    const Algorithm& algorithm = find_algorithm(name);
    const Input input = test::generated(algorithm.family + ":n=4,steps=3");
    const Job job = make_job(algorithm, input, {{"L=2"}});
    const Int128 one = input.graph->weights[0];
    const auto accepts = [&](std::vector<Int128> distances) {
      return test::failure_of([&] { algorithm.verify(job, DistancesAnswer{distances}); }).empty();
    };
    CHECK(accepts({0, one, 2 * one, unreachable}));
    CHECK_FALSE(accepts({0, one, one, unreachable}));
    CHECK_FALSE(accepts({0, one, unreachable, unreachable}));
    CHECK_FALSE(accepts({0, one, 2 * one, 3 * one}));
  }
}

TEST_CASE("limited-dag-sssp refuses what is not a DAG of weights 0 and -1") {
  const auto refuses = [](const char* arcs, const char* cause, Int limit = 1) {
    const Algorithm& algorithm = find_algorithm("limited-dag-sssp");
    const Input input = read_text(arcs, "case");
    CHECK_THROWS_WITH_AS(algorithm.run(make_job(algorithm, input, {{fmt::format("L={}", limit)}}),
                                       SimulatorOptions{}),
                         doctest::Contains(cause), BadInput);
  };
  refuses("a b 0\nb c -2\n", "'b' to 'c' weighs -2");
  refuses("a b 1\n", "weighs 1");
  refuses("a b -0.1\n", "weighs -0.1");
  refuses("a b 0\nb c 0\nc b 0\n", "'c' to 'b' lies on a cycle");
  refuses("a b 0\nb a 0\n", "lies on a cycle");
  refuses("a b 0\nc c -1\n", "'c' to 'c' lies on a cycle");
  refuses("a b -1\n", "L must be at least 0", -1);
}

TEST_CASE("the summary gives the least distance where it is negative") {
  const Input input = read_text("a b -1\nb c -1\nc d -1\n", "dag");
  const Job job{.input = input};
  const auto summary = [&](const std::vector<Int128>& distances) {
    return DistancesAnswer{distances}.summary(SummaryWriter(job));
  };
  CHECK(summary({0, -1, -2, unreachable}).ends_with("least distance -2"));
  CHECK(summary({0, 1, 2, unreachable}).ends_with("sum 3"));
}

TEST_CASE("the peeling is not charged the memory of a hopset") {
  const Input input = test::generated("stairs-down:n=1000");
  const auto memory = [&](const char* name) {
    const Algorithm& algorithm = find_algorithm(name);
    return algorithm.memory(make_job(algorithm, input));
  };
  CHECK(memory("limited-dag-sssp") == memory("shortcut-reachability"));
  CHECK(memory("limited-dag-sssp") < memory("goldberg"));
}

TEST_CASE("the peeling gives parents as in Theorem 4, and tells unreached from too low") {
  using Kind = DagDistance::Kind;
  for (std::uint64_t seed = 0; seed < test::seeds(300); ++seed) {
    CAPTURE(seed);
    const Input input = random_dag(seed);
    const InputGraph& graph = *input.graph;
    Simulator m({.seed = seed});
    const auto dag = load_graph<W>(m, graph);
    const auto found = unload(m.run([&] { return limited_dag_sssp(m, dag, 0, 6); }));
    const std::vector<Int128> wanted = reference_distances(graph, 0);
    for (Vertex v = 0; v < input.n(); ++v) {
      REQUIRE((found[v].kind == Kind::unreached) == (wanted[v] == unreachable));
      REQUIRE((found[v].kind == Kind::below_limit) == (wanted[v] < -6));
      if (found[v].distance == 0) continue;
      const auto [kind, distance, tail, head] = found[v];
      bool is_negative_arc = false;
      for (Index i = 0; i < input.m(); ++i) {
        is_negative_arc |= graph.tails[i] == tail && graph.heads[i] == head && graph.weights[i] < 0;
      }
      REQUIRE(is_negative_arc);
      REQUIRE((wanted[tail] == distance + 1 && reference_distances(graph, head)[v] == 0));
    }
  }
}

TEST_CASE("the top priority has twice the probability that section 3.1 gives it") {
  Simulator m({.seed = 1});
  std::vector<int> drawn(4);
  m.run([&] {
    for (int i = 0; i < 8000; ++i) ++drawn.at(pram::detail::goldberg::random_priority(m, 3));
  });
  CHECK(drawn[1] == doctest::Approx(4000).epsilon(0.1));
  CHECK(drawn[2] == doctest::Approx(2000).epsilon(0.1));
  CHECK(drawn[3] == doctest::Approx(2000).epsilon(0.1));
}

enum class Manner { exact, worst, either_end, failing, useless };

// Exact distances, made worse. approx_sssp throws if it is given a negative weight.
template <Manner manner>
Array<Simulator, DistanceEstimate<W>> distorted(Simulator& m, const Graph<Simulator, W>& graph,
                                                Vertex source, Epsilon eps, Shortcutting) {
  auto estimates = approx_sssp(m, graph, source, {0, 1}, Shortcutting::off);
  const bool fails = manner == Manner::useless || (manner == Manner::failing && m.random(8) == 0);
  for (Index v = 0; v < estimates.size(); ++v) {
    DistanceEstimate<W> estimate = estimates[v];
    Int d = estimate.distance.word();
    if (manner == Manner::worst || (manner == Manner::either_end && m.random(2) == 0)) {
      d += d * eps.numerator / eps.denominator;
    }
    if (fails && m.random(4) == 0) d += 1 + m.random(9);
    estimate.distance = W(d);
    if (manner == Manner::useless || (fails && m.random(16) == 0)) estimate.reached = false;
    estimates[v] = estimate;
  }
  return estimates;
}

// Checks the answer and Lemma 13, and returns the number of attempts.
Int attempts_with(const Oracle& oracle, std::uint64_t seed) {
  CAPTURE(seed);
  const Input input = test::ladder_graph(seed, {40, {0, 0, 1, 1, 2, 5}, 5});
  const Int limit = static_cast<Int>(seed % 20);
  Simulator m({.seed = seed});
  const auto graph = load_graph<W>(m, *input.graph);
  const auto found = unload(m.run([&] { return limited_sssp(m, graph, 0, W(limit), oracle); }));
  const std::vector<Int128> wanted = reference_distances(*input.graph, 0);
  for (Vertex v = 0; v < input.n(); ++v) {
    REQUIRE(found[v].reached == (wanted[v] <= limit));
    REQUIRE((!found[v].reached || found[v].distance.word() == wanted[v]));
  }
  const Int lg = ceil_log2(limit + 1);
  REQUIRE(observed(m.report(), "graphs of a vertex").max <= (lg + 2) * (2 * lg + 3));
  return observed(m.report(), "attempts").max;
}

TEST_CASE("any oracle within 1 + 1/2 needs one attempt") {
  for (std::uint64_t seed = 0; seed < test::seeds(600); ++seed) {
    REQUIRE(attempts_with({distorted<Manner::exact>}, seed) == 1);
    REQUIRE(attempts_with({distorted<Manner::worst>}, seed) == 1);
    REQUIRE(attempts_with({distorted<Manner::either_end>}, seed) == 1);
    REQUIRE(attempts_with({distorted<Manner::worst>, {1, 5}}, seed) == 1);
  }
}

TEST_CASE("a factor of 1.6 is too much, and the verification says so") {
  const Input input = read_text("a b 15\n", "arc");  // 24 sends b from [0, 32) to [16, 32)
  Simulator m({.seed = 1});
  const auto graph = load_graph<W>(m, *input.graph);
  const Oracle oracle{distorted<Manner::worst>, {3, 5}};
  CHECK_THROWS_WITH_AS(m.run([&] { limited_sssp(m, graph, 0, W(15), oracle); }),
                       doctest::Contains("64 attempts"), CheckFailed);
}

TEST_CASE("a failing oracle costs attempts, but never a wrong answer") {
  const std::uint64_t seeds = test::seeds(1000);
  std::uint64_t retried = 0;
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    retried += attempts_with({distorted<Manner::failing>}, seed) > 1 ? 1 : 0;
  }
  MESSAGE(retried, " of ", seeds, " runs needed another attempt");
  CHECK(retried >= seeds / 10);
  CHECK_THROWS_AS(attempts_with({distorted<Manner::useless>}, 3), CheckFailed);
}

}  // namespace
}  // namespace pram::lab
