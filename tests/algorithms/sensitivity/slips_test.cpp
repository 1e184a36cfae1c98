// Counterexamples to the printed text, each beside the right value.
#include <array>
#include <set>

#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/catalog/shared/oracles.hpp>
#include <pram/lab/reference/failures.hpp>
#include <pram/lab/reference/shortest_paths.hpp>
#include <pram/tests/support/graphs.hpp>

namespace pram::lab {
namespace {

namespace dso = detail::dso;
using W = Weight<Simulator>;

// Tail, head and weight. In order of tails, so an arc's place here is its position in the graph.
using Arcs = std::vector<std::array<int, 3>>;

Input input_of(Index n, const Arcs& arcs) {
  std::string text = "p sp " + std::to_string(n) + ' ' + std::to_string(arcs.size()) + '\n';
  for (const auto& [tail, head, weight] : arcs) {
    text += "a " + std::to_string(tail + 1) + ' ' + std::to_string(head + 1) + ' ' +
            std::to_string(weight) + '\n';
  }
  return read_text(text, "slip.gr");
}

// Lemma 6 on the exact oracle for so many hops, and then inspect(paths, tables).
template <class Inspect>
void after_lemma_6(const Arcs& arcs, const std::vector<Index>& priorities, Index hops,
                   const Inspect& inspect) {
  const Index n = std::ssize(priorities);
  Simulator m;
  const auto graph = load_graph<W>(m, *input_of(n, arcs).graph);
  const auto given = load(m, "priorities", priorities);
  m.run([&] {
    const auto paths = dso::unique_paths(m, graph, [&](const dso::Network<Simulator, W>& network) {
      return dso::sampled_all_pairs(m, network, n);
    });
    const auto limited = [&](Index x, Index y, ArcId failed) {
      const auto keep = [&](ArcId id) { return id != failed; };
      return dso::within_hops(m, paths.network, hops, keep)[x * n + y].read();
    };
    inspect(paths, dso::bernstein_karger(m, paths, given, {.oracle = limited}));
  });
}

Int answer_of(const auto& paths, const auto& tables, Index x, Index y, ArcId failed) {
  return dso::unperturbed(paths.network, tables.query(paths, x, y, failed)).weight().word();
}

TEST_CASE("slip: Lemma 6 on an oracle for two hops answers 7 where the distance is 20") {
  const Arcs arcs{{0, 1, 1}, {0, 4, 20}, {1, 2, 1}, {1, 3, 3}, {1, 4, 6}, {2, 3, 1}, {3, 4, 1}};
  CHECK((reference_distances(*input_of(5, arcs).graph, 0, {0})[4] == 20));
  for (const Index hops : {2, 4}) {
    after_lemma_6(arcs, {2, 1, 1, 2, 1}, hops, [&](const auto& paths, const auto& tables) {
      CHECK(answer_of(paths, tables, 0, 4, 0) == (hops == 2 ? 7 : 20));
    });
  }
}

TEST_CASE("slip: the printed query swaps its centres, shares a slot, and lacks the off-path test") {
  const Arcs arcs{{0, 1, 1}, {0, 2, 5}, {1, 2, 1}, {1, 2, 2}, {2, 0, 1}};
  after_lemma_6(arcs, {2, 2, 1}, 2, [&](const auto& paths, const auto& tables) {
    const auto& centres = tables.centres;
    // For the arc 0 -> 1 of P(0, 2), CL lies beyond the arc and CR before it.
    CHECK(centres.ends(0, 2, centres.top(0, 0)).last == 1);
    CHECK(centres.ends(0, 2, centres.top(1, 2)).first == 0);
    // Both arcs of the path have i = 2, and their intervals need different values.
    CHECK(centres.top(0, 0) == centres.top(0, 1));
    CHECK(answer_of(paths, tables, 0, 2, 0) == 5);
    CHECK(answer_of(paths, tables, 0, 2, 2) == 3);
    // Without 2 -> 0 the distance stays 2, but 0 does not cover that arc: its row has the path's
    // two.
    CHECK(tables.covered[tables.row(dso::Direction::from_root, 0, 2)].size() == 2);
    CHECK(answer_of(paths, tables, 0, 2, 4) == 2);
  });
}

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
