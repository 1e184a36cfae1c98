// Counterexamples to the printed Algorithm 3, each beside the right value.
#include <set>

#include <pram/lab/topics/sensitivity/reference.hpp>
#include <pram/lab/topics/sssp/reference.hpp>
#include <pram/tests/algorithms/sensitivity/listed_arcs.hpp>

namespace pram::lab {
namespace {

struct Corrections {
  bool line_13 = true;      // a ≠ y in place of b ≠ y
  bool start_value = true;  // d₂ starts as d₂*
  bool finish_once = true;  // a second extraction is skipped
};

// Algorithm 3 for one target, in sequence, on a graph whose shortest paths are unique.
std::vector<Int128> algorithm_3(const InputGraph& graph, Vertex y, Corrections corrections) {
  const Index n = graph.vertex_count();
  std::vector<ArcId> first(n, no_arc);
  std::vector<Int128> star(n, unreachable);
  for (Vertex x = 0; x < n; ++x) {
    const std::vector<ArcId> tree = reference_tree(graph, x);
    for (Vertex v = y; tree[v] != no_arc; v = graph.tails[tree[v]]) first[x] = tree[v];
    if (first[x] != no_arc) star[x] = reference_distances(graph, x, {first[x]})[y];
  }
  std::multiset<std::pair<Int128, Vertex>> queue;
  for (Vertex x = 0; x < n; ++x) {
    if (first[x] == no_arc) continue;
    const Vertex a = graph.heads[first[x]];
    if (a == y || (!corrections.line_13 && graph.heads[first[a]] == y)) continue;
    if (star[a] != unreachable) queue.insert({graph.weights[first[x]] + star[a], x});
  }
  std::vector<Int128> second = corrections.start_value ? star : std::vector(n, unreachable);
  std::vector<bool> finished(n);
  while (!queue.empty()) {
    const auto [weight, x] = queue.extract(queue.begin()).value();
    if (finished[x] && corrections.finish_once) continue;
    finished[x] = true;
    second[x] = std::min(weight, star[x]);
    for (Vertex before = 0; before < n && weight < star[x]; ++before) {
      if (first[before] == no_arc || graph.heads[first[before]] != x) continue;
      queue.insert({graph.weights[first[before]] + weight, before});
    }
  }
  return second;
}

struct SecondPathSlip {
  Index n;
  Arcs arcs;
  Vertex target;
  Corrections all_but_one;
  Int128 printed;
  Int128 right;
};

void check_slip(const SecondPathSlip& slip) {
  const Input input = input_of(slip.n, slip.arcs);
  const Corrections none{.line_13 = false, .start_value = false, .finish_once = false};
  CHECK((algorithm_3(*input.graph, slip.target, none)[0] != slip.right));
  CHECK((algorithm_3(*input.graph, slip.target, slip.all_but_one)[0] == slip.printed));
  CHECK((algorithm_3(*input.graph, slip.target, {})[0] == slip.right));
  const Algorithm& algorithm = find_algorithm("all-second-paths");
  const Answer answer =
      algorithm.run(make_job(algorithm, input, {{"form=queue"}}), SimulatorOptions{}).answer;
  CHECK((answer.as<SecondPathsAnswer>().pairs.matrix[slip.target] == slip.right));
}

TEST_CASE("slip: line 13 of Algorithm 3 misses a path that leaves at the last arc") {
  check_slip(
      {4, {{0, 1, 1}, {1, 2, 1}, {1, 3, 1}, {3, 2, 1}}, 2, {.line_13 = false}, unreachable, 3});
}

TEST_CASE("slip: Algorithm 3 gives no value to a vertex that it never queues") {
  check_slip({3, {{0, 1, 1}, {0, 2, 1}, {2, 1, 1}}, 1, {.start_value = false}, unreachable, 2});
}

TEST_CASE("slip: in Algorithm 3 a second extraction overwrites the first") {
  const Arcs arcs{{0, 1, 1}, {1, 2, 1}, {1, 4, 9}, {2, 3, 1}, {2, 4, 3}, {3, 4, 1}};
  check_slip({5, arcs, 4, {.finish_once = false}, 10, 5});
}

}  // namespace
}  // namespace pram::lab
