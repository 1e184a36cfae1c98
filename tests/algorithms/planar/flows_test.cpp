// Corollary 22 on awkward planar graphs. Each entry's reference is Boost.Graph's maximum flow.
#include <pram/lab/topics/flow/answers.hpp>
#include <pram/tests/support/planar_graphs.hpp>

namespace pram::lab {
namespace {

using test::failure_of;
using test::mentions;

// With small=0 the merges of these small graphs go through hubs and Monge blocks too.
Answer checked(const char* name, const Input& input, std::uint64_t seed = 1, Request request = {}) {
  const Algorithm& algorithm = find_algorithm(name);
  if (seed % 4 == 0) request.settings = {"small=0"};
  const Job job = make_job(algorithm, input, request);
  if (seed % 25 == 0) return test::check_everywhere(algorithm, job).answer;
  Answer answer = algorithm.run(job, SimulatorOptions{}).answer;
  CHECK_NOTHROW(algorithm.verify(job, answer));
  CHECK((algorithm.run(job, test::thread_settings().front()).answer == answer));
  return answer;
}

std::string refusal(const char* name, const Input& input, const Request& request = {}) {
  try {
    checked(name, input, 1, request);
  } catch (const BadInput& error) {
    return error.what();
  }
  return "";
}

std::string arc_line(std::pair<Vertex, Vertex> arc, const std::string& numbers) {
  return "a " + std::to_string(arc.first + 1) + ' ' + std::to_string(arc.second + 1) + numbers +
         '\n';
}

// The supplies of a hidden flow; for odd seeds some are then moved, which may make it infeasible.
Input awkward_network(std::uint64_t seed) {
  const test::PlanarArcs graph = test::awkward_planar_arcs(seed, 40);
  InputRandom random(~seed);
  const char* const unit = seed % 8 == 5 ? "e-2" : seed % 8 == 6 ? "e18" : "";
  const auto amount = [&](Int x) { return ' ' + std::to_string(x) + unit; };
  std::vector<Int> supply(graph.n);
  std::string arcs;
  for (const auto& [u, v] : graph.arcs) {
    const Int lower = seed % 3 == 0 ? random.between(-1, 2) : 0;
    const Int capacity = lower + random.between(0, 4);
    const Int flow = random.between(lower, capacity);
    supply[u] += flow;
    supply[v] -= flow;
    arcs += arc_line({u, v}, amount(lower) + amount(capacity) + " 1");
  }
  if (seed % 2 == 1) {
    const Int moved = random.between(1, 6);
    supply[random.vertex(graph.n)] += moved;
    if (seed % 20 != 1) supply[random.vertex(graph.n)] -= moved;
  }
  std::string text = "p min " + std::to_string(graph.n) + ' ' + std::to_string(graph.arcs.size());
  for (Index v = 0; v < graph.n; ++v) text += "\nn " + std::to_string(v + 1) + amount(supply[v]);
  return read_text(text + '\n' + arcs, "awkward.min");
}

// The arcs between two random sides, which are mostly those of a greedy matching.
Input awkward_bipartite_graph(std::uint64_t seed) {
  const test::PlanarArcs graph = test::awkward_planar_arcs(seed, 40);
  InputRandom random(~seed);
  std::vector<int> side(graph.n);
  std::vector<Vertex> name(graph.n, no_vertex);
  Vertex n = 0;
  for (const auto& [u, v] : graph.arcs) {
    if (u == v || side[u] != 0 || side[v] != 0) continue;
    side[u] = 1;
    side[v] = -1;
    name[u] = n++;
    name[v] = n++;
  }
  std::string arcs;
  Index count = 0;
  for (const auto& [u, v] : graph.arcs) {
    if (side[u] == 0 || (u != v && side[u] != -side[v])) continue;
    if (seed % 2 == 1 && random.between(0, 3) == 0) continue;
    arcs += arc_line({name[u], name[v]}, " 1");
    ++count;
  }
  return read_text(
      "p sp " + std::to_string(std::max(n, 1)) + ' ' + std::to_string(count) + '\n' + arcs, "b.gr");
}

TEST_CASE("feasible flows") {
  std::uint64_t feasible = 0;
  for (std::uint64_t seed = 0; seed < test::seeds(240); ++seed) {
    CAPTURE(seed);
    const Answer answer = checked("planar-feasible-flow", awkward_network(seed), seed);
    CHECK((answer.as<FlowAnswer>().feasible || seed % 2 == 1));
    feasible += answer.as<FlowAnswer>().feasible ? 1 : 0;
  }
  CHECK(feasible < test::seeds(240));
}

TEST_CASE("perfect matchings") {
  std::uint64_t matched = 0;
  for (std::uint64_t seed = 0; seed < test::seeds(240); ++seed) {
    CAPTURE(seed);
    const Answer answer = checked("planar-matching", awkward_bipartite_graph(seed), seed);
    matched += answer.as<MatchingAnswer>().feasible ? 1 : 0;
  }
  CHECK((matched > 0 && matched < test::seeds(240)));
}

TEST_CASE("maximum flows") {
  int positive = 0;
  for (std::uint64_t seed = 1; seed < test::seeds(200); ++seed) {
    CAPTURE(seed);
    // Weights of 25 digits would take a hundred probes.
    const Input input = test::awkward_planar_graph(seed, {seed % 8 == 5 || seed % 8 == 6 ? 4 : 30});
    if (input.n() == 1) continue;
    positive += checked("planar-max-flow", input, seed).as<FlowAnswer>().value > 0 ? 1 : 0;
  }
  CHECK(positive > 0);
}

TEST_CASE("a maximum flow goes between the given vertices, in decimals") {
  const Input input = read_text("s a 0.5\ns b 2\na t 3\nb a 0.25\nb t 1\nt s 9\n", "pipes.txt");
  const auto value = [&](const char* source, const char* target) {
    const Answer answer =
        checked("planar-max-flow", input, 1, {.source = source, .target = target});
    return decimal_text(*answer.as<FlowAnswer>().value, answer.as<FlowAnswer>().scale);
  };
  CHECK(value("s", "t") == "1.75");
  CHECK(value("t", "b") == "2");
}

TEST_CASE("the families' supplies can be met") {
  for (const char* family : {"triangulation", "holey-grid", "tube", "serpentine"}) {
    const Input input = generate(parse_recipe(std::string(family) + ":n=60,capacity=9"), 1);
    CHECK(checked("planar-feasible-flow", input).as<FlowAnswer>().feasible);
  }
}

TEST_CASE("what does not fit is refused by name") {
  const Input triangle = read_text("x y 1\na b 1\nb c 1\nc a 1\n", "f.txt");
  CHECK(mentions(refusal("planar-matching", triangle), "the component of 'a' has a cycle of odd"));
  CHECK(mentions(refusal("planar-max-flow", triangle, {.target = "x"}), "both the source and"));
  CHECK(mentions(refusal("planar-max-flow", read_text("a b -1\n", "f.txt")), "f.txt:1"));
  CHECK(mentions(refusal("planar-max-flow", read_text("p min 2 1\na 1 2 1 2 0\n", "f.min")),
                 "arc 1 has a lower bound"));
  CHECK(mentions(refusal("planar-max-flow", read_text("a b 1e36\n", "f.txt")), "128"));
  CHECK(mentions(refusal("planar-feasible-flow", generate(parse_recipe("complete:n=5"), 1)), "K5"));
}

TEST_CASE("the references reject wrong answers") {
  const Input input = read_text(
      "p min 4 4\nn 1 2\nn 4 -2\na 1 2 0 2 0\na 2 4 0 1 0\n"
      "a 1 3 0 2 0\na 3 4 0 2 0\n",
      "f.min");
  const auto verdict = [&](const char* name, const Answer& answer) {
    const Algorithm& algorithm = find_algorithm(name);
    return failure_of([&] { algorithm.verify(make_job(algorithm, input), answer); });
  };
  const char* name = "planar-feasible-flow";
  CHECK(verdict(name, FlowAnswer{true, {1, 1, 1, 1}}).empty());
  CHECK(mentions(verdict(name, FlowAnswer{true, {2, 2, 0, 0}}), "arc 2 is outside its bounds"));
  CHECK(mentions(verdict(name, FlowAnswer{true, {1, 0, 1, 2}}), "out of balance at 2"));
  CHECK(mentions(verdict(name, FlowAnswer{}), "finds a feasible flow"));
  name = "planar-max-flow";
  CHECK(verdict(name, FlowAnswer{true, {1, 1, 2, 2}, 0, 3}).empty());
  CHECK(mentions(verdict(name, FlowAnswer{true, {1, 1, 1, 1}, 0, 2}), "a maximum flow of 3"));
  CHECK(mentions(verdict(name, FlowAnswer{true, {1, 1, 1, 1}, 0, 3}), "out of balance at 1"));
  name = "planar-matching";
  CHECK(verdict(name, MatchingAnswer{true, {0, 3}}).empty());
  CHECK(mentions(verdict(name, MatchingAnswer{true, {0, 1}}), "2 is not matched just once"));
  CHECK(mentions(verdict(name, MatchingAnswer{}), "finds a perfect matching"));
}

TEST_CASE("a .max file names its own ends") {
  const Input input = read_text("p max 3 3\nn 2 s\nn 1 t\na 2 3 4\na 3 1 3\na 1 3 9\n", "f.max");
  CHECK(checked("planar-max-flow", input, 1).as<FlowAnswer>().value == 3);
  CHECK(checked("planar-max-flow", input, 1, {.target = "3"}).as<FlowAnswer>().value == 4);
}

}  // namespace
}  // namespace pram::lab
