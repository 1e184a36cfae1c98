// A program as the manual of version 0.1 shows it, which must keep working as it is.
#include <iostream>

#include <pram/algorithms/cycles/shortest_cycles.hpp>
#include <pram/algorithms/sssp/approx_sssp.hpp>
#include <pram/algorithms/sssp/bmssp.hpp>
#include <pram/algorithms/sssp/dijkstra.hpp>
#include <pram/algorithms/sssp/exotic_weights.hpp>
#include <pram/algorithms/sssp/goldberg.hpp>
#include <pram/algorithms/sssp/hopset_sssp.hpp>
#include <pram/algorithms/sssp/limited_dag_sssp.hpp>
#include <pram/algorithms/sssp/limited_sssp.hpp>
#include <pram/algorithms/sssp/tradeoff_basic.hpp>
#include <pram/algorithms/sssp/tradeoff_dense.hpp>
#include <pram/algorithms/sssp/tradeoff_parameters.hpp>
#include <pram/algorithms/sssp/tradeoff_sparse.hpp>
#include <pram/lab/catalog/algorithm.hpp>
#include <pram/lab/catalog/embedding.hpp>
#include <pram/lab/inputs/read.hpp>

using namespace pram;
using namespace pram::lab;

// This much needs no <pram/lab/registry.hpp>.
Int128 distance_by(const char* name, const Input& input) {
  const Algorithm& algorithm = find_algorithm(name);
  const Execution run =
      algorithm.run(make_job(algorithm, input, {.source = "a"}), SimulatorOptions{});
  const auto& answer = std::get<SingleSourceAnswer>(run.answer);
  return answer.distances[2];
}

#include <pram/lab/registry.hpp>

const Registration mine(Algorithm{
    .name = "mine",
    .problem = Problem::single_source,
    .weights = Weights::non_negative,
    .run = on_graph([](auto& m, auto& graph, const Job& job) {
      return dijkstra(m, graph, job.source);
    }),
    .verify = verify_single_source,
});

int main() {
  const Input input = read_text("a b 1.5\nb c 2\na c 4\n", "roads.txt");
  for (const char* name : {"dijkstra", "mine"}) {
    std::cout << decimal_text(distance_by(name, input), input.graph->weights.scale()) << ' ';
  }
  std::cout << embed(input).darts.size() << '\n';
}
