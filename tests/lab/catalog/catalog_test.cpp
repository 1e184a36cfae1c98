// What holds for every entry of the catalog, and the references' power to say no.
#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/inputs/generators.hpp>
#include <pram/lab/topics/apsp/answers.hpp>
#include <pram/lab/topics/primitives/answers.hpp>
#include <pram/lab/topics/sssp/reference.hpp>
#include <pram/tests/support/graphs.hpp>

namespace pram::lab {
namespace {

using test::failure_of;
using test::mentions;

Input sample_for(const Algorithm& algorithm) {
  return generate(parse_recipe(algorithm.sample_family() +
                               (algorithm.problem == Problem::sequence ? ":n=300" : ":n=30")),
                  1);
}

TEST_CASE("each algorithm declares the weakest model that it can run under") {
  for (const Algorithm& algorithm : algorithms()) {
    CAPTURE(algorithm.name);
    const Input input = sample_for(algorithm);
    for (const Model model : all_models) {
      const std::string failure = failure_of(
          [&] { algorithm.run(make_job(algorithm, input), InspectorOptions{.model = model}); });
      CHECK(failure.empty() == (model >= make_job(algorithm, input).model));
    }
  }
}

TEST_CASE("the references reject values and distances that are off by one") {
  for (const Algorithm& algorithm : algorithms()) {
    CAPTURE(algorithm.name);
    const Input input = sample_for(algorithm);
    const Job job = make_job(algorithm, input);
    const auto rejects = [&](auto wrong, const auto& spoil) {
      spoil(wrong);
      CHECK_THROWS_AS(algorithm.verify(job, wrong), CheckFailed);
    };
    const Answer answer = algorithm.run(job, SimulatorOptions{}).answer;
    if (const auto* sequence = answer.find<SequenceAnswer>())
      rejects(*sequence, [](auto& wrong) { ++wrong.values.back(); });
    if (const auto* paths = answer.find<SingleSourceAnswer>())
      rejects(*paths, [](auto& wrong) { --wrong.distances.back(); });
    if (const auto* pairs = answer.find<AllPairsAnswer>())
      rejects(*pairs, [](auto& wrong) { --wrong.matrix[1]; });
  }
}

TEST_CASE("the reference rejects wrong parents and wrong cycles") {
  const Input input = read_text("a b 1\nb c 0\nc b 0\na c 5\nd e -1\ne d 0\n", "graph.txt");
  const auto verdict = [&](const Answer& answer, Vertex source = 0) {
    return failure_of([&] { verify_single_source({.input = input, .source = source}, answer); });
  };
  const std::vector<Int128> distances{0, 1, 1, unreachable, unreachable};
  CHECK(verdict(SingleSourceAnswer{distances, {-1, 0, 1, -1, -1}}).empty());
  CHECK(mentions(verdict(SingleSourceAnswer{distances, {-1, 0, 0, -1, -1}}), "the parent of c"));
  CHECK(mentions(verdict(SingleSourceAnswer{distances, {-1, 2, 1, -1, -1}}), "form a cycle"));
  CHECK(mentions(verdict(SingleSourceAnswer{distances, {-1, 0, 1, -1, -1}}, 3),
                 "finds a negative cycle"));
  CHECK(verdict(NegativeCycleAnswer{{4, 3}}, 3).empty());
  CHECK(mentions(verdict(NegativeCycleAnswer{{4, 3}}), "does not reach"));
  CHECK(mentions(verdict(NegativeCycleAnswer{{1, 2}}), "weighs 0"));
  CHECK(mentions(verdict(NegativeCycleAnswer{{0, 1}}), "there is none"));
  CHECK(mentions(verdict(NegativeCycleAnswer{{3, 4, 3, 4}}, 3), "not a simple cycle"));
}

TEST_CASE("weights whose sums pass 128 bits are refused, with the way out") {
  const Input input = read_text("1 2 9e19\n2 3 1e-18\n", "graph.txt");
  const Algorithm& algorithm = find_algorithm("dijkstra");
  CHECK_THROWS_WITH_AS(algorithm.run(make_job(algorithm, input), SimulatorOptions{}),
                       doctest::Contains("--round"), BadInput);
}

TEST_CASE("arcs keep their ids, twins and columns in the rows") {
  Simulator m;
  const Input edges = read_text("b a 5\na c 7\n", "edges.txt", {.undirected = true});
  auto graph = load_graph<Weight<Simulator>>(m, *edges.graph);
  load_columns(m, *edges.graph, graph);
  const auto arcs = unload(graph.arcs);
  const auto ids = unload(graph.ids);
  const auto twins = unload(graph.twins);
  REQUIRE(twins.size() == 4);
  for (std::size_t i = 0; i < arcs.size(); ++i) {
    CHECK(arcs[i].head == edges.graph->heads[ids[i]]);
    CHECK(arcs[twins[i]].head == edges.graph->tails[ids[i]]);
    CHECK(arcs[twins[i]].weight.word() == arcs[i].weight.word());
  }

  const Input flow = read_text("p min 2 2\nn 1 3\nn 2 -3\na 2 1 0 8 1\na 1 2 1 9 4\n", "flow.min");
  graph = load_graph<Weight<Simulator>>(m, *flow.graph);
  load_columns(m, *flow.graph, graph);
  CHECK(unload(graph.ids) == std::vector<ArcId>{1, 0});
  CHECK(unload(graph.capacities)[0].word() == 9);
  CHECK(unload(graph.lower_bounds)[0].word() == 1);
  CHECK(unload(graph.supplies)[1].word() == -3);
}

}  // namespace
}  // namespace pram::lab
