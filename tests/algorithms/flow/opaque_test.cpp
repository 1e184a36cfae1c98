// The assignment problem stays in the comparison-addition model, with subtraction.
#include <pram/algorithms/flow/assignment.hpp>
#include <pram/algorithms/sssp/dijkstra.hpp>
#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/inputs/generators.hpp>
#include <pram/lab/topics/flow/answers.hpp>
#include <pram/tests/support/graphs.hpp>
#include <pram/tests/support/opaque_difference.hpp>

namespace pram::lab {
namespace {

using test::OpaqueKey;
using OpaqueCost = test::OpaqueDifference;

TEST_CASE("assignment only adds, subtracts and compares its costs") {
  const SsspRoutine<Inspector, OpaqueCost> sssp{
      [](Inspector& m, const Graph<Inspector, OpaqueCost>& graph, Vertex source, Index) {
        return dijkstra(m, graph, source);
      }};
  const Algorithm& algorithm = find_algorithm("assignment");
  for (std::uint64_t seed = 0; seed < test::seeds(20); ++seed) {
    CAPTURE(seed);
    const Input input = generate(parse_recipe("bipartite:n=20,left=8,min_weight=-500"), seed);
    Inspector m({.model = Model::crew});
    const auto graph = load_graph<OpaqueCost>(m, *input.graph, OpaqueCost::of);
    const auto found = m.run([&] { return assignment(m, graph, 8, sssp); });
    const Answer wanted = algorithm.run(make_job(algorithm, input), SimulatorOptions{}).answer;
    CHECK(found.feasible);
    CHECK((wanted.as<MatchingAnswer>().cost == OpaqueKey::reveal(found.cost.hidden)));
  }
}

}  // namespace
}  // namespace pram::lab
