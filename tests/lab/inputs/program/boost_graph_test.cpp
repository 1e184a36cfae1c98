#include <cmath>

#include <boost/graph/adjacency_list.hpp>

#include <pram/lab/catalog/catalog.hpp>
#include <pram/lab/inputs/boost_graph.hpp>
#include <pram/lab/topics/sssp/answers.hpp>
#include <pram/tests/lab/inputs/reading.hpp>

namespace pram::lab::test {
namespace {

struct Road {
  double km = 0;
};

TEST_CASE("a Boost graph goes to an algorithm with exact weights") {
  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, Road>
      roads(4);
  add_edge(1, 0, Road{0.1}, roads);
  add_edge(1, 2, Road{0.2}, roads);
  add_edge(2, 2, Road{1e3}, roads);
  const Input input = from_boost(roads, get(&Road::km, roads));
  CHECK(arcs(input) == "1>0:0.1 0>1:0.1 1>2:0.2 2>1:0.2 2>2:1000");

  const Algorithm& dijkstra = find_algorithm("dijkstra");
  const Job job = make_job(dijkstra, input, {.source = "0"});
  const Execution run = dijkstra.run(job, SimulatorOptions{});
  const auto& answer = run.answer.as<SingleSourceAnswer>();
  CHECK(decimal_text(answer.distances[2], input.graph->weights.scale()) == "0.3");
  CHECK((answer.distances[3] == unreachable));

  add_edge(0, 3, Road{std::nan("")}, roads);
  CHECK_THROWS_AS(from_boost(roads, get(&Road::km, roads)), BadInput);
}

TEST_CASE("a directed Boost graph gives its own edge_weight") {
  boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                        boost::property<boost::edge_weight_t, int>>
      graph(2);
  add_edge(1, 0, -7, graph);
  const Input input = from_boost(graph);
  CHECK(arcs(input) == "1>0:-7");
  CHECK(input.first_negative_weight == Says{"edge (1, 0)"});
}

}  // namespace
}  // namespace pram::lab::test
