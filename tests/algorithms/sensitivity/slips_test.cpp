// Counterexamples to the printed oracles, each beside the right value.
#include <limits>
#include <random>

#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/topics/sensitivity/instances.hpp>
#include <pram/lab/topics/sssp/reference.hpp>
#include <pram/tests/algorithms/sensitivity/listed_arcs.hpp>

namespace pram::lab {
namespace {

namespace dso = detail::dso;
using W = Weight<Simulator>;

// On the input's scale.
Int128 plain(const auto& paths, const Distance<W>& distance) {
  return distance.finite() ? dso::unperturbed(paths.network, distance).weight().word()
                           : unreachable;
}

// A slow oracle. It is exact for so many hops, and with a sample it is Lemma 5 on that.
struct SlowOracle {
  Index hops;
  std::vector<Index> sample;
  Int clamp = std::numeric_limits<Int>::max();  // a greater answer becomes infinite
};

// Lemma 6 on that oracle, and then inspect(paths, tables, slow).
template <class Inspect>
void after_lemma_6(const Arcs& arcs, const std::vector<Index>& priorities, const SlowOracle& oracle,
                   const Inspect& inspect) {
  const Index n = std::ssize(priorities);
  Simulator m;
  const auto graph = load_graph<W>(m, *input_of(n, arcs).graph);
  const auto given = load(m, "priorities", priorities);
  m.run([&] {
    const auto paths = dso::unique_paths(m, graph, [&](const dso::Network<Simulator, W>& network) {
      return dso::sampled_all_pairs(m, network, n);
    });
    std::vector<Array<Simulator, Distance<W>>> limited;
    limited.reserve(arcs.size());
    for (ArcId failed = 0; failed < std::ssize(arcs); ++failed) {
      limited.push_back(
          dso::within_hops(m, paths.network, oracle.hops, [&](ArcId id) { return id != failed; }));
    }
    const auto slow = [&](Index x, Index y, ArcId failed) {
      const auto& known = limited[failed];
      Distance<W> best = known[x * n + y].read();
      for (const Index s : oracle.sample) {
        best = dso::shorter(best, dso::joined(known[x * n + s].read(), known[s * n + y].read()));
      }
      return plain(paths, best) > oracle.clamp ? Distance<W>() : best;
    };
    inspect(paths, dso::bernstein_karger(m, paths, given, {.oracle = slow}), slow);
  });
}

Int128 answer_of(const auto& paths, const auto& tables, Index x, Index y, ArcId failed) {
  return plain(paths, tables.query(paths, x, y, failed));
}

// Calls visit(x, y, failed, the true distance) for every query.
void for_each_query(Index n, const Arcs& arcs, const auto& visit) {
  const Input input = input_of(n, arcs);
  for (ArcId failed = 0; failed < std::ssize(arcs); ++failed) {
    for (Vertex x = 0; x < n; ++x) {
      const std::vector<Int128> row = reference_distances(*input.graph, x, {failed});
      for (Vertex y = 0; y < n; ++y) visit(x, y, failed, row[y]);
    }
  }
}

// How many answers are too small, or too large for a distance within the limit.
Index unsound_answers(const Arcs& arcs, const std::vector<Index>& priorities,
                      const SlowOracle& oracle, Index limit) {
  Index unsound = 0;
  after_lemma_6(arcs, priorities, oracle, [&](const auto& paths, const auto& tables, const auto&) {
    for_each_query(paths.n(), arcs, [&](Index x, Index y, ArcId failed, Int128 distance) {
      const Int128 answer = answer_of(paths, tables, x, y, failed);
      unsound += answer < distance || (answer > distance && distance <= limit) ? 1 : 0;
    });
  });
  return unsound;
}

TEST_CASE("slip: Lemma 6 on an oracle for two hops answers 7 where the distance is 20") {
  const Arcs arcs{{0, 1, 1}, {0, 4, 20}, {1, 2, 1}, {1, 3, 3}, {1, 4, 6}, {2, 3, 1}, {3, 4, 1}};
  CHECK((reference_distances(*input_of(5, arcs).graph, 0, {0})[4] == 20));
  for (const Index hops : {2, 4}) {
    after_lemma_6(arcs, {2, 1, 1, 2, 1}, {hops},
                  [&](const auto& paths, const auto& tables, const auto&) {
                    CHECK((answer_of(paths, tables, 0, 4, 0) == (hops == 2 ? 7 : 20)));
                  });
  }
}

TEST_CASE("slip: trying every arc as the bottleneck does not mend Lemma 6 for three hops") {
  const Arcs arcs{{0, 1, 1}, {0, 3, 4}, {1, 2, 1}, {1, 4, 10}, {2, 3, 1},
                  {3, 4, 1}, {4, 5, 1}, {4, 6, 3}, {5, 6, 1}};
  constexpr ArcId failed = 5;
  CHECK((reference_distances(*input_of(7, arcs).graph, 0, {failed})[6] == 13));
  after_lemma_6(
      arcs, {1, 2, 1, 1, 1, 2, 1}, {3},
      [&](const auto& paths, const auto& tables, const auto& slow) {
        // The interval runs from 1 to 5, and its last arc alone has the worst detours.
        std::vector<Int128> detours;
        for (Index position = 1; position < 5; ++position) {
          detours.push_back(plain(paths, tables.detours(paths, 0, 6, {1, 5}, position).best()));
        }
        CHECK((detours == std::vector<Int128>{7, 7, 13, 14}));
        // The path of three hops without that arc is 0 -> 3 -> 4 -> 6, which has the failed one.
        CHECK((plain(paths, slow(0, 6, paths.arc_at(0, 6, 4))) == 8));
        CHECK((answer_of(paths, tables, 0, 6, failed) == 8));
      });
}

TEST_CASE("slip: without weights Lemma 4 needs a clamp, or it finds a way round a bridge") {
  const Arcs arcs{{0, 1, 1}, {1, 2, 1}, {1, 6, 1}, {2, 3, 1},  {2, 8, 1},   {3, 4, 1}, {4, 5, 1},
                  {6, 7, 1}, {7, 2, 1}, {8, 9, 1}, {9, 10, 1}, {10, 11, 1}, {11, 5, 1}};
  const std::vector<Index> priorities{2, 1, 1, 1, 2, 1, 1, 1, 1, 1, 1, 1};
  SlowOracle oracle{.hops = 4, .sample = {0, 1, 3, 4, 5, 6, 8, 11}};
  after_lemma_6(arcs, priorities, oracle,
                [&](const auto& paths, const auto& tables, const auto& slow) {
                  // The sample does all that Lemma 5 asks of it.
                  for_each_query(12, arcs, [&](Index x, Index y, ArcId failed, Int128 distance) {
                    if (distance <= 6) CHECK((plain(paths, slow(x, y, failed)) == distance));
                  });
                  CHECK((answer_of(paths, tables, 0, 5, 0) == 7));
                });
  CHECK((reference_distances(*input_of(12, arcs).graph, 0, {0})[5] == unreachable));
  CHECK(unsound_answers(arcs, priorities, oracle, 6) > 0);
  oracle.clamp = 6;
  CHECK(unsound_answers(arcs, priorities, oracle, 6) == 0);
}

TEST_CASE("with the clamp, Lemma 4 is sound on graphs without weights") {
  for (std::uint64_t seed = 0; seed < test::seeds(200); ++seed) {
    CAPTURE(seed);
    std::mt19937_64 bits(seed);
    const auto draw = [&](int bound) { return static_cast<int>(bits() % bound); };
    const int n = 8 + draw(8);
    SlowOracle oracle{.hops = 2 + draw(3)};
    oracle.clamp = dso::extended_hops(oracle.hops);
    Arcs arcs;
    std::vector<Index> priorities;
    for (int v = 0; v < n; ++v) {
      arcs.push_back({v, (v + 1) % n, 1});
      if (draw(2) == 0) arcs.push_back({v, draw(n), 1});
      priorities.push_back(draw(3) == 0 ? 2 + draw(2) : 1);
      oracle.sample.push_back(v);
    }
    CHECK(unsound_answers(arcs, priorities, oracle, oracle.clamp) == 0);
  }
}

TEST_CASE("slip: the printed query swaps its centres, shares a slot, and lacks the off-path test") {
  const Arcs arcs{{0, 1, 1}, {0, 2, 5}, {1, 2, 1}, {1, 2, 2}, {2, 0, 1}};
  after_lemma_6(arcs, {2, 2, 1}, {2}, [&](const auto& paths, const auto& tables, const auto&) {
    const auto& centres = tables.centres;
    // For the arc 0 -> 1 of P(0, 2), CL lies beyond the arc and CR before it.
    CHECK(centres.ends(0, 2, centres.top(0, 0)).last == 1);
    CHECK(centres.ends(0, 2, centres.top(1, 2)).first == 0);
    // Both arcs of the path have i = 2, and their intervals need different values.
    CHECK(centres.top(0, 0) == centres.top(0, 1));
    CHECK((answer_of(paths, tables, 0, 2, 0) == 5));
    CHECK((answer_of(paths, tables, 0, 2, 2) == 3));
    // Without 2 -> 0 the distance stays 2, but 0 does not cover that arc: its row has the path's
    // two.
    CHECK(tables.covered[tables.row(dso::Direction::from_root, 0, 2)].size() == 2);
    CHECK((answer_of(paths, tables, 0, 2, 4) == 2));
  });
}

}  // namespace
}  // namespace pram::lab
