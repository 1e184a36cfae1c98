// Every single-source algorithm of the catalog, against Boost.Graph and against known answers.
#include <pram/lab/inputs/generators.hpp>
#include <pram/lab/topics/apsp/answers.hpp>
#include <pram/tests/support/graphs.hpp>

namespace pram::lab {
namespace {

using test::check_everywhere;

// Each parameter at a value that varies with the seed.
Request request_for(const Algorithm& algorithm, std::uint64_t seed,
                    const std::string& source = "") {
  Request request{.source = source};
  for (const Parameter& parameter : algorithm.parameters) {
    seed = detail::mix(seed);
    const auto& choices = parameter.choices;
    request.settings.push_back(parameter.name + '=' +
                               (choices.empty() ? std::to_string(parameter.least + seed % 9)
                                                : choices[seed % choices.size()].name));
  }
  return request;
}

TEST_CASE("awkward graphs") {
  for (const Algorithm& algorithm : algorithms()) {
    // One with a family of its own does not take every graph.
    if (algorithm.problem != Problem::single_source || !algorithm.family.empty()) continue;
    for (std::uint64_t seed = 0; seed < test::seeds(120); ++seed) {
      CAPTURE(seed);
      const Input input = test::awkward_graph(seed, {.weights = algorithm.weights});
      check_everywhere(
          algorithm, make_job(algorithm, input,
                              request_for(algorithm, seed, std::to_string(1 + seed % input.n()))));
    }
  }
}

TEST_CASE("stepping over many windows of buckets, with zero arcs and outliers") {
  if (test::plain_threads_only) return;
  const Algorithm& stepping = find_algorithm("stepping");
  for (const char* recipe :
       {"grid:n=10000", "path:n=3000", "random:n=20000", "grid:n=2500,min_weight=0,max_weight=1",
        "random:n=3000,min_weight=0,max_weight=0", "grid:n=2500,max_weight=1e15"}) {
    CAPTURE(recipe);
    Input input = generate(parse_recipe(recipe), 1);
    check_everywhere(stepping, make_job(stepping, input));
  }
  const Input outlier =
      read_text("1 2 1\n2 3 1\n3 4 4000000000000000000\n4 5 1\n1 3 1\n", "outlier.txt");
  CHECK(check_everywhere(stepping, make_job(stepping, outlier)).report.cost.work < 5000);
}

TEST_CASE("bellman-ford stops early at a negative cycle, and finds one of n arcs") {
  const Algorithm& algorithm = find_algorithm("bellman-ford");
  const auto rounds_with = [&](const std::string& extra_arc) {
    std::string text = extra_arc;
    for (int v = 1; v < 200; ++v) text += std::to_string(v) + ' ' + std::to_string(v + 1) + " 1\n";
    const Input input = read_text(text, "ring.txt");
    const Execution run =
        algorithm.run(make_job(algorithm, input, {.source = "1"}), SimulatorOptions{});
    algorithm.verify(make_job(algorithm, input, {.source = "1"}), run.answer);
    CHECK(run.answer.find<NegativeCycleAnswer>() != nullptr);
    return run.report.observed[0].max;
  };
  CHECK(rounds_with("2 1 -2\n") == 64);
  CHECK(rounds_with("200 1 -200\n") == 200);
}

struct KnownCase {
  const char* fault;
  const char* arcs;
  const char* source;
  const char* distances;  // in the order of the file's vertices; "cycle" for a negative cycle
};

// Each has broken another library.
constexpr std::array<KnownCase, 18> known_cases{{
    {"unreachable negative loop", "1 2 4\n3 3 -2\n3 2 1", "1", "0 4 -"},
    {"the same loop, reached", "1 2 4\n3 3 -2\n3 2 1", "3", "cycle"},
    {"negative loop at the source", "1 1 -1\n1 2 3", "1", "cycle"},
    {"zero cycle", "1 2 1\n2 3 -4\n3 4 1\n4 2 3", "1", "0 1 -3 -2"},
    {"zero cycle of decimals", "1 2 0.3\n2 3 -0.1\n3 1 -0.2", "1", "0 0.3 0.2"},
    {"parallel arcs", "1 2 9\n1 2 2\n1 2 6", "1", "0 2"},
    {"negative triangle", "1 2 2\n2 3 2\n3 1 -5", "1", "cycle"},
    {"explicit zero", "1 2 0\n2 3 5\n1 3 8", "1", "0 0 5"},
    {"explicit zero in a matrix",
     "%%MatrixMarket matrix coordinate integer general\n3 3 3\n1 2 0\n2 3 5\n1 3 8", "1", "0 0 5"},
    {"tiny weights", "1 2 1e-12\n2 3 1e-12\n1 3 1", "1", "0 0.000000000001 0.000000000002"},
    {"sums past 32 bits", "1 2 1500000000\n2 3 1500000000\n1 3 2147483647\n3 4 2147483647", "1",
     "0 1500000000 2147483647 4294967294"},
    {"sums past 64 bits", "1 2 4611686018427387904\n2 3 4611686018427387904", "1",
     "0 4611686018427387904 9223372036854775808"},
    {"negative bucket", "1 2 3\n2 3 -50\n1 3 1", "1", "0 3 -47"},
    {"ties and a zero loop", "9 1 0\n9 2 0\n1 1 0\n1 2 0\n2 1 0\n2 3 0\n3 4 0\n4 5 1", "9",
     "0 0 0 0 0 1"},
    {"repeated improvement", "1 2 0.5\n1 3 2\n1 4 4\n1 5 8\n2 3 0.5\n3 4 0.5\n4 5 0.5\n5 6 0.25",
     "1", "0 0.5 1 1.5 2 2.25"},
    {"gaps in the ids", "2 10 1\n10 5000000000 2", "2", "0 1 3"},
    {"names with #", "x#1 x#2 4\nx#2 y 1", "x#1", "0 4 5"},
    {"skew-symmetric", "%%MatrixMarket matrix coordinate integer skew-symmetric\n2 2 1\n2 1 4", "1",
     "0 -4"},
}};

std::string row_text(const Job& job, const Answer& answer) {
  if (answer.find<NegativeCycleAnswer>() != nullptr) return "cycle";
  const auto* all = answer.find<AllPairsAnswer>();
  const Int128* row = all != nullptr ? &all->matrix[job.source * job.input.n()]
                                     : answer.as<SingleSourceAnswer>().distances.data();
  std::string text;
  for (Index v = 0; v < job.input.n(); ++v) {
    text.append(v > 0 ? " " : "")
        .append(row[v] == unreachable ? "-"
                                      : decimal_text(row[v], job.input.graph->weights.scale()));
  }
  return text;
}

TEST_CASE("small inputs that break shortest-path libraries") {
  for (const KnownCase& known : known_cases) {
    const std::string fault = known.fault;
    CAPTURE(fault);
    const Input input = read_text(known.arcs, "case");
    for (const Algorithm& algorithm : algorithms()) {
      if (algorithm.problem != Problem::single_source && algorithm.problem != all_pairs_problem)
        continue;
      if (algorithm.weights == Weights::non_negative && !input.first_negative_weight.empty()) {
        CHECK_THROWS_WITH_AS(make_job(algorithm, input), doctest::Contains("bellman-ford"),
                             BadInput);
        continue;
      }
      const Job job = make_job(algorithm, input, {.source = known.source});
      // All pairs include those from inside the loop.
      const bool any_cycle_counts =
          algorithm.problem == all_pairs_problem && fault == "unreachable negative loop";
      CHECK(row_text(job, check_everywhere(algorithm, job).answer) ==
            (any_cycle_counts ? "cycle" : known.distances));
    }
  }
}

}  // namespace
}  // namespace pram::lab
