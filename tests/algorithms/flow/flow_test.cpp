// min-cost-flow and assignment against LEMON's network simplex, and their certificates' power to
// say no.
#include <algorithm>
#include <sstream>

#include <fmt/core.h>
#include <lemon/list_graph.h>
#include <lemon/network_simplex.h>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/lab/inputs/generators.hpp>
#include <pram/lab/inputs/undirected.hpp>
#include <pram/lab/topics/flow/answers.hpp>
#include <pram/tests/support/graphs.hpp>
#include <pram/tests/support/public_files.hpp>

namespace pram::lab {
namespace {

using test::failure_of;
using test::mentions;

struct PlainArc {
  Index tail;
  Index head;
  Int lower;
  Int capacity;
  Int cost;
};

// The supplies sum to 0.
std::optional<Int128> lemon_cost(const std::vector<Int>& supplies,
                                 const std::vector<PlainArc>& arcs) {
  lemon::ListDigraph graph;
  lemon::ListDigraph::NodeMap<Int> supply(graph);
  lemon::ListDigraph::ArcMap<Int> lower(graph), capacity(graph), cost(graph);
  std::vector<lemon::ListDigraph::Node> nodes;
  for (const Int own : supplies) supply[nodes.emplace_back(graph.addNode())] = own;
  for (const PlainArc& arc : arcs) {
    const auto added = graph.addArc(nodes[arc.tail], nodes[arc.head]);
    lower[added] = arc.lower;
    capacity[added] = arc.capacity;
    cost[added] = arc.cost;
  }
  lemon::NetworkSimplex<lemon::ListDigraph, Int> simplex(graph);
  simplex.lowerMap(lower).upperMap(capacity).costMap(cost).supplyMap(supply);
  if (simplex.run() != simplex.OPTIMAL) return std::nullopt;
  return simplex.totalCost();
}

Input min_file(const std::vector<Int>& supplies, const std::vector<PlainArc>& arcs) {
  std::string text = fmt::format("p min {} {}\n", supplies.size(), arcs.size());
  for (Index v = 0; const Int supply : supplies) text += fmt::format("n {} {}\n", ++v, supply);
  for (const auto& [tail, head, lower, capacity, cost] : arcs) {
    text += fmt::format("a {} {} {} {} {}\n", tail + 1, head + 1, lower, capacity, cost);
  }
  return read_text(text, "flow.min");
}

Observed observed(const Execution& run, const std::string& name) {
  const auto found = std::ranges::find(run.report.observed, name, &Observed::name);
  REQUIRE(found != run.report.observed.end());
  return *found;
}

Execution solved(const char* name, const Input& input, std::vector<std::string> settings = {}) {
  const Algorithm& algorithm = find_algorithm(name);
  return test::check_everywhere(algorithm, make_job(algorithm, input, {std::move(settings)}));
}

// On the simulator alone, but for every eighth seed, which takes each choice of SSSP in turn.
Execution solved_for_seed(const char* name, const Input& input, std::uint64_t seed) {
  const Algorithm& algorithm = find_algorithm(name);
  const std::vector<Choice>& choices = algorithm.parameters[0].choices;
  if (seed % 8 == 0) {
    return solved(name, input, {"sssp=" + choices[seed / 8 % choices.size()].name, "t=2"});
  }
  const Job job = make_job(algorithm, input);
  Execution execution = algorithm.run(job, SimulatorOptions{});
  CHECK_NOTHROW(algorithm.verify(job, execution.answer));
  return execution;
}

FlowAnswer flow_for(const std::string& text) {
  return solved("min-cost-flow", read_text(text, "flow.min")).answer.as<FlowAnswer>();
}

MatchingAnswer matching_for(const std::string& text, const char* file) {
  return solved("assignment", read_text(text, file)).answer.as<MatchingAnswer>();
}

template <class Kind, class Spoil>
std::string objection(const char* name, const Input& input, const Spoil& spoil) {
  const Algorithm& algorithm = find_algorithm(name);
  const Job job = make_job(algorithm, input);
  Kind wrong = algorithm.run(job, SimulatorOptions{}).answer.template as<Kind>();
  spoil(wrong);
  return failure_of([&] { algorithm.verify(job, wrong); });
}

TEST_CASE("min-cost-flow matches LEMON with bounds, negative costs and amounts of all sizes") {
  Index feasible = 0;
  Index contracted = 0;
  const std::uint64_t seeds = test::seeds(1000);
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    CAPTURE(seed);
    std::mt19937_64 bits(seed);
    const auto draw = [&](Int bound) { return static_cast<Int>(bits() % bound); };
    const auto amount = [&] { return draw(Int{2} << (seed % 3 == 0 ? 2 : draw(45))); };
    std::vector<Int> supplies(1 + draw(seed % 8 == 0 ? 5 : 10));
    const Index n = std::ssize(supplies);
    std::vector<PlainArc> arcs(draw(4 * n));
    for (PlainArc& arc : arcs) {
      const Int flow = draw(2) * amount();
      arc = {draw(n), draw(n), draw(3) == 0 ? flow - amount() : 0, flow + draw(2) * amount(),
             draw(seed % 2 == 0 ? 20 : 6) - 4};
      supplies[arc.tail] += flow;
      supplies[arc.head] -= flow;
    }
    const Int shifted = draw(2) * amount();
    supplies[draw(n)] += shifted;
    supplies[draw(n)] -= shifted;

    const Execution run = solved_for_seed("min-cost-flow", min_file(supplies, arcs), seed);
    const auto& found = run.answer.as<FlowAnswer>();
    CHECK((found.cost == lemon_cost(supplies, arcs)));
    if (!found.feasible) continue;
    ++feasible;
    contracted += observed(run, "contractions").max > std::ssize(arcs) ? 1 : 0;
  }
  if (seeds < 1000) return;
  CHECK(feasible > 500);
  CHECK(feasible < 950);
  CHECK(contracted > 50);  // more contractions than arcs, so vertices met
}

TEST_CASE("a negative cycle of finite capacity is filled") {
  const FlowAnswer found = flow_for("p min 3 3\na 1 2 0 3 -4\na 2 3 0 2 1\na 3 1 0 5 1\n");
  CHECK((found.cost == -4));
  CHECK((found.flow == std::vector<Int128>{2, 2, 2}));
}

TEST_CASE("supply that cannot reach demand is infeasible") {
  const FlowAnswer apart = flow_for("p min 4 2\nn 1 2\nn 4 -2\na 1 2 0 9 1\na 3 4 0 9 1\n");
  CHECK(!apart.feasible);
  CHECK(!apart.cost);
  CHECK(!flow_for("p min 2 1\nn 1 2\nn 2 -1\na 1 2 0 9 1\n").feasible);
  CHECK(!flow_for("p min 2 1\nn 1 1\nn 2 -2\na 1 2 0 9 1\n").feasible);
  CHECK(!flow_for("p min 2 1\na 1 2 1 9 1\n").feasible);
  CHECK(!flow_for("p min 1 0\nn 1 1\n").feasible);
}

TEST_CASE("flows with no arcs, loops, decimals and wide numbers") {
  CHECK((flow_for("p min 1 0\n").cost == 0));
  CHECK((flow_for("p min 1 2\na 1 1 0 3 -2\na 1 1 1 3 5\n").cost == -1));
  const FlowAnswer decimal =
      flow_for("p min 2 2\nn 1 1.5\nn 2 -1.5\na 1 2 0 0.25 0.1\na 1 2 0 2 0.3\n");
  CHECK(decimal_text(*decimal.cost, decimal.scale + 1) == "0.4");
  CHECK(
      (flow_for("p min 2 1\nn 1 1e30\nn 2 -1e30\na 1 2 0 3e30 7\n").cost == 7 * power_of_ten(30)));
  CHECK((flow_for("p min 2 1\nn 1 7\nn 2 -7\na 1 2 0 9 -1e30\n").cost == -7 * power_of_ten(30)));
}

TEST_CASE("bad flow and assignment problems are refused by name") {
  const auto refused = [](const char* name, const char* text, const char* why) {
    const Algorithm& algorithm = find_algorithm(name);
    const Input input = read_text(text, "input.gr");
    CHECK_THROWS_WITH_AS(algorithm.run(make_job(algorithm, input), SimulatorOptions{}),
                         doctest::Contains(why), BadInput);
  };
  refused("min-cost-flow", "p sp 2 1\na 1 2 3\n", "no supplies");
  refused("min-cost-flow", "p min 2 1\na 1 2 5 4 1\n", "below its lower bound");
  refused("min-cost-flow", "p min 2 1\na 1 2 0 1e30 1e10\n", "128 bits");
  refused("min-cost-flow", "p min 2 1\na 1 2 1e-30 1e30 0\n", "--round");
  refused("min-cost-flow", "p min 2 1\na 1 2 0 1 1e37\n", "128 bits");
  refused("assignment", "p asn 2 1\nn 1\na 2 1 3\n", "does not lead");
  refused("assignment", "p min 2 1\na 1 2 0 4 1\n", "use min-cost-flow");
  refused("assignment", "p asn 2 1\nn 1\na 1 2 1e37\n", "128 bits");
}

TEST_CASE("contraction changes the number of searches, and not the cost") {
  const Input input = generate(parse_recipe("network:n=4,m=10,bits=90"), 1);
  const Execution with = solved("min-cost-flow", input);
  const Execution without = solved("min-cost-flow", input, {"contraction=off"});
  CHECK((with.answer.as<FlowAnswer>().cost == without.answer.as<FlowAnswer>().cost));
  CHECK(2 * observed(with, "paths").sum < observed(without, "paths").sum);
}

TEST_CASE("l and p reach tradeoff-dense, and keep H small on the families of short arcs") {
  for (const auto& [name, recipe] :
       {std::pair{"min-cost-flow", "pipeline:n=32"}, std::pair{"assignment", "rota:n=32"}}) {
    const Input input = generate(parse_recipe(recipe), 1);
    const Execution run = solved(name, input, {"sssp=tradeoff-dense", "t=1", "l=99", "p=8"});
    CHECK(observed(run, "phases").max == 1);
    CHECK(observed(run, "heavy").max == 1);
    const Observed percent = observed(run, "subgraph percent");
    CHECK(percent.sum < 25 * percent.count);
  }
}

TEST_CASE("the flow certificate rejects wrong answers") {
  const Input input = read_text("p min 2 2\nn 1 3\nn 2 -3\na 1 2 0 2 1\na 1 2 0 5 4\n", "flow.min");
  const auto rejects = [&](const char* why, void (*spoil)(FlowAnswer&)) {
    CHECK(mentions(objection<FlowAnswer>("min-cost-flow", input, spoil), why));
  };
  rejects("stated cost", [](FlowAnswer& wrong) { wrong.cost = 5; });
  rejects("outside its bounds", [](FlowAnswer& wrong) { wrong.flow = {3, 0}; });
  rejects("the supply", [](FlowAnswer& wrong) { wrong.flow = {2, 2}; });
  rejects("do not justify", [](FlowAnswer& wrong) { ++wrong.prices[0]; });
  rejects("do not justify", [](FlowAnswer& wrong) {
    wrong.flow = {1, 2};
    wrong.cost = 9;
  });
  rejects("does not show", [](FlowAnswer& wrong) { wrong = {.cut = {0}}; });
  rejects("does not show", [](FlowAnswer& wrong) { wrong = {.cut = {0, 1}}; });
}

TEST_CASE("assignment matches LEMON on rectangular and infeasible problems") {
  for (std::uint64_t seed = 0; seed < test::seeds(600); ++seed) {
    CAPTURE(seed);
    std::mt19937_64 bits(seed);
    const auto draw = [&](Int bound) { return static_cast<Int>(bits() % bound); };
    const Index left = 1 + draw(9);
    const Index n = left + 1 + draw(9);
    std::vector<PlainArc> arcs(draw(4 * n));
    std::string text = fmt::format("p asn {} {}\n", n, arcs.size());
    for (Index v = 1; v <= left; ++v) text += fmt::format("n {}\n", v);
    for (PlainArc& arc : arcs) {
      arc = {draw(left), left + draw(n - left), 0, 1, draw(seed % 2 == 0 ? 100 : 5) - 3};
      text += fmt::format("a {} {} {}\n", arc.tail + 1, arc.head + 1, arc.cost);
    }
    const auto found = solved_for_seed("assignment", read_text(text, "jobs.asn"), seed)
                           .answer.as<MatchingAnswer>();

    for (Index v = 0; v < n; ++v) {
      arcs.push_back(v < left ? PlainArc{n, v, 0, 1, 0} : PlainArc{v, n + 1, 0, 1, 0});
    }
    const auto cost_of = [&](Index pairs) {
      std::vector<Int> supplies(n);
      supplies.insert(supplies.end(), {pairs, -pairs});
      return lemon_cost(supplies, arcs);
    };
    CHECK((found.cost == cost_of(std::ssize(found.arcs))));
    CHECK(!cost_of(std::ssize(found.arcs) + 1));
    CHECK(found.feasible == cost_of(std::min(left, n - left)).has_value());
  }
}

TEST_CASE("assignment finds its sides in a table, and takes any other graph as a matrix") {
  CHECK((matching_for("ann x 0.1\nann y 0.2\nbo x 0.1\nbo y 0.9\n", "jobs.txt").cost == 3));
  CHECK((matching_for("1 1 9\n1 2 2\n2 1 3\n2 2 1e30\n", "matrix.txt").cost == 5));
  CHECK(!matching_for("1 2 1\n2 3 1\n", "matrix.txt").feasible);
  CHECK(matching_for("p asn 1 0\n", "jobs.asn").feasible);
  CHECK(!matching_for("p asn 2 0\nn 1\n", "jobs.asn").feasible);
}

TEST_CASE("an undirected bipartite graph is matched once, whichever way its edges are written") {
  const auto undirected = [](const char* text, const char* file) {
    Input input = read_text(text, file);
    make_undirected(*input.graph);
    return input;
  };
  const auto matched = [&](const char* text, const char* file) {
    return solved("assignment", undirected(text, file)).answer.as<MatchingAnswer>();
  };
  const MatchingAnswer wide = matched("a x 1\ny a 2\nx b 5\nb z 7\nc w 10\n", "jobs.txt");
  CHECK(wide.feasible);
  CHECK(wide.arcs.size() == 3);
  CHECK((wide.cost == 17));
  CHECK(!matched("a x 1\nx b 1\nc x 1\nc y 1\nz c 1\n", "jobs.txt").feasible);
  CHECK((matched("p asn 3 2\nn 3\na 1 3 4\na 3 2 5\n", "jobs.asn").cost == 4));
  CHECK((matched("a b 1\nb c 2\nc a 4\n", "triangle.txt").cost == 7));  // a matrix
  CHECK_THROWS_WITH_AS(matched("p asn 3 1\nn 3\na 1 2 4\n", "jobs.asn"),
                       doctest::Contains("does not lead"), BadInput);
  CHECK(mentions(objection<MatchingAnswer>("assignment", undirected("a x 1\n", "jobs.txt"),
                                           [](MatchingAnswer& wrong) { wrong.arcs = {1}; }),
                 "from left to right"));
}

TEST_CASE("an infeasible assignment has its cover in JSON, even an empty one") {
  const Algorithm& algorithm = find_algorithm("assignment");
  const Input input = read_text("p asn 2 0\nn 1\n", "jobs.asn");
  const Job job = make_job(algorithm, input);
  std::ostringstream text;
  JsonWriter writer(text, job, [](const std::string& label) { return '"' + label + '"'; });
  algorithm.run(job, SimulatorOptions{}).answer.json(writer);
  CHECK(mentions(text.str(), R"("left_cover":[],"right_cover":[])"));
}

TEST_CASE("the assignment certificate rejects wrong answers") {
  const Input input = read_text("p asn 3 2\nn 1\na 1 2 1\na 1 3 4\n", "jobs.asn");
  const auto rejects = [&](const char* why, void (*spoil)(MatchingAnswer&)) {
    CHECK(mentions(objection<MatchingAnswer>("assignment", input, spoil), why));
  };
  rejects("stated cost", [](MatchingAnswer& wrong) { wrong.cost = 0; });
  rejects("repeats", [](MatchingAnswer& wrong) { wrong.arcs = {0, 1}; });
  rejects("costs less", [](MatchingAnswer& wrong) { ++wrong.left_prices[0]; });
  rejects("costs more", [](MatchingAnswer& wrong) { --wrong.left_prices[0]; });
  rejects("smaller side", [](MatchingAnswer& wrong) { wrong.feasible = false; });
  rejects("largest price", [](MatchingAnswer& wrong) {
    wrong = {true, {1}, 4, {0, unreachable, unreachable}, {unreachable, 1, 4}};
  });
  rejects("cover misses", [](MatchingAnswer& wrong) {
    wrong = {false, {}, 0, {0, unreachable, unreachable}, {unreachable, 0, 0}};
  });
}

TEST_CASE("public files" * doctest::skip()) {
  if (!test::has_public_file("glpk_sample.min")) return;
  const auto answer = [&](const char* name, const char* file) {
    const Algorithm& algorithm = find_algorithm(name);
    const Input input = read_input(test::public_files / file);
    const Job job = make_job(algorithm, input);
    Answer found = algorithm.run(job, ThreadsOptions{}).answer;
    CHECK_NOTHROW(algorithm.verify(job, found));
    return found;
  };
  CHECK((answer("min-cost-flow", "glpk_sample.min").as<FlowAnswer>().cost == 213));
  CHECK((answer("min-cost-flow", "netgen_8_08a.min").as<FlowAnswer>().cost == 142274536));
  const auto partial = answer("assignment", "glpk_sample.asn").as<MatchingAnswer>();
  CHECK(!partial.feasible);
  CHECK(partial.arcs.size() == 7);
  CHECK((partial.cost == 99));
}

}  // namespace
}  // namespace pram::lab
