// What callers of the headers rely on, beyond what the catalog asks of them.
#include <pram/lab/topics/reachability/instances.hpp>
#include <pram/lab/topics/reachability/jobs.hpp>
#include <pram/lab/topics/sssp/reference.hpp>
#include <pram/lab/topics/tradeoffs/sssp_choice.hpp>
#include <pram/tests/algorithms/reachability/deep_graphs.hpp>

namespace pram::lab {
namespace {

TEST_CASE("sources may repeat or be missing, and a graph may be empty") {
  Inspector m({.model = Model::crcw_combining});
  const auto arcs = load(m, "arcs", std::vector<BareArc>{{2, 1, {}}, {1, 0, {}}});
  const auto twice = load(m, "sources", std::vector<Vertex>{1, 1});
  const auto graph = m.run([&] { return digraph_of(m, 3, arcs); });
  const auto empty = m.run([&] { return digraph_of(m, 0, {}); });
  CHECK(unload(m.run([&] { return bfs(m, graph, twice); })) == std::vector<Vertex>{1, 1, -1});
  CHECK(unload(m.run([&] { return shortcut_reachability(m, graph, {}); })) ==
        std::vector<Vertex>{-1, -1, -1});
  CHECK(m.run([&] { return shortcut_reachability(m, empty, {}); }).empty());
  CHECK(m.run([&] { return scc(m, empty); }).empty());
}

template <Machine M>
void check_inside_a_loop(M& m, const Input& input) {
  using W = Weight<M, Int128>;
  const Job job{.input = input, .parameters = {{"sssp", 0, "hopset-sssp"}, {"t", 1, "1"}}};
  const SsspRoutine<M, W> routine = chosen_sssp<M, Int128>(job);
  const auto graph = load_graph<W>(m, *input.graph);
  const Index n = input.n();
  const Index sources = 3;
  const auto rows = unload(m.run([&] {
    Array<M, TreeNode<W>> all(m, "rows", sources * n);
    m.foreach(sources, [&](Index s) {
      const auto paths = routine(m, graph, static_cast<Vertex>(s));
      m.foreach(n, [&](Index v) { all[s * n + v] = paths.tree[v]; });
    });
    return all;
  }));
  for (Vertex s = 0; s < sources; ++s) {
    std::vector<Int128> distances(n);
    for (Index v = 0; v < n; ++v) {
      distances[v] = rows[s * n + v].reached() ? rows[s * n + v].distance.word() : unreachable;
    }
    CHECK((distances == reference_distances(*input.graph, s)));
  }
}

TEST_CASE("hopset-sssp as a routine with 128-bit weights, inside a parallel loop") {
  for (std::uint64_t seed = 0; seed < test::seeds(24); ++seed) {
    CAPTURE(seed);
    const Input input = test::deep_graph(seed);
    Inspector checking({.seed = seed, .model = Model::crcw_combining});
    check_inside_a_loop(checking, input);
    Threads threads(test::thread_settings(seed).back());
    check_inside_a_loop(threads, input);
  }
}

TEST_CASE("without shortcutting the estimates are exact") {
  for (std::uint64_t seed = 0; seed < test::seeds(40); ++seed) {
    const Input input = test::deep_graph(seed);
    Inspector m({.model = Model::crcw_combining});
    const auto graph = load_graph<Weight<Inspector, Int128>>(m, *input.graph);
    std::vector<Int128> distances;
    for (const auto& [distance, reached] : unload(m.run([&] {
           return approx_sssp(m, graph, 0, {1, 2}, Shortcutting::off);
         }))) {
      distances.push_back(reached ? distance.word() : unreachable);
    }
    CHECK((distances == reference_distances(*input.graph, 0)));
  }
}

}  // namespace
}  // namespace pram::lab
