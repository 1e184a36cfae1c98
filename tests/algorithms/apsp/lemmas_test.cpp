#include <algorithm>
#include <cmath>
#include <numeric>

#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/inputs/generators.hpp>
#include <pram/lab/topics/apsp/answers.hpp>
#include <pram/lab/topics/apsp/instances.hpp>
#include <pram/tests/support/fussy_domain.hpp>
#include <pram/tests/support/graphs.hpp>
#include <pram/tests/support/observed.hpp>

namespace pram::lab {
namespace {

using test::Fussy;
using test::OpaqueKey;

// Definition 9, by walks of exactly k arcs that have met a hub or not.
bool is_hub_set(const InputGraph& graph, const std::vector<bool>& is_hub, Index h) {
  using Row = std::vector<Int128>;
  const Index n = graph.vertex_count();
  for (Vertex u = 0; u < n; ++u) {
    Row fewer(n, unreachable);
    Row any = fewer;
    Row through_hub = fewer;
    any[u] = 0;
    if (is_hub[u]) through_hub[u] = 0;
    for (Index k = 0; k < h; ++k) {
      for (Vertex v = 0; v < n; ++v) fewer[v] = std::min(fewer[v], any[v]);
      const auto extended = [&](const Row& row) {
        Row longer(n, unreachable);
        for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
          if (row[graph.tails[arc]] == unreachable) continue;
          Int128& best = longer[graph.heads[arc]];
          best = std::min(best, row[graph.tails[arc]] + graph.weights[arc]);
        }
        return longer;
      };
      any = extended(any);
      through_hub = extended(through_hub);
      for (Vertex v = 0; v < n; ++v) through_hub[v] = is_hub[v] ? any[v] : through_hub[v];
    }
    for (Vertex v = 0; v < n; ++v) {
      if (any[v] < fewer[v] && through_hub[v] != any[v]) return false;
    }
  }
  return true;
}

// H_4, H_8, H_16 and H_32.
std::vector<std::vector<bool>> hub_sets(const Input& input, HubChoice choice) {
  Inspector m({.model = Model::crcw_common});
  const auto graph = load_graph<test::Opaque>(m, *input.graph, OpaqueKey::hide);
  const Fussy domain;
  const Lengths<Fussy> lengths{domain};
  auto sparse = m.run([&] { return pram::detail::sparse_graph(m, graph, lengths); });
  const ArcStep<Inspector, Fussy> step(lengths, sparse.parts, sparse.arcs);
  auto hubs = std::move(sparse.all_vertices);
  std::vector<std::vector<bool>> sets;
  for (Index h = 2; h < 32; h *= 2) {
    hubs = m.run([&] {
      return pram::detail::double_hubs<Inspector, Fussy>(m, {lengths, sparse.parts, step}, hubs, h,
                                                         choice)
          .hubs;
    });
    sets.emplace_back(input.n());
    for (const auto& hub : unload(hubs.hubs)) sets.back()[hub.vertex] = true;
  }
  return sets;
}

TEST_CASE("hub sets meet Definition 9, where neither none nor all of the vertices are needed") {
  if (test::plain_threads_only) return;
  for (const char* recipe : {"ring:n=48", "ring:n=50,chords=40", "squared-gaps:n=34",
                             "path:n=45,min_weight=-1000", "ring:n=41,min_weight=0,max_weight=1"}) {
    CAPTURE(recipe);
    const Input input = generate(parse_recipe(recipe), 3);
    for (const HubChoice choice : {HubChoice::deterministic, HubChoice::checked}) {
      const auto sets = hub_sets(input, choice);
      for (Index i = 0; i < std::ssize(sets); ++i) CHECK(is_hub_set(*input.graph, sets[i], 4 << i));
      CHECK(std::ranges::count(sets.back(), true) <= input.n() / 4);
    }
    CHECK(!is_hub_set(*input.graph, std::vector<bool>(input.n()), 32));
  }
  const Input ring = generate(parse_recipe("ring:n=48"), 1);
  const std::vector<bool> sampled = hub_sets(ring, HubChoice::sampled).back();
  CHECK(is_hub_set(*ring.graph, sampled, 32));
  CHECK(std::ranges::count(sampled, true) < 48);
}

TEST_CASE("hub sets meet Definition 9 among ties and zero cycles") {
  for (std::uint64_t seed = 1; seed < test::seeds(60); ++seed) {
    if (seed % 3 == 0) continue;  // these may have negative cycles
    CAPTURE(seed);
    const Input input = test::awkward_graph(seed, {.weights = Weights::any});
    const auto sets =
        hub_sets(input, seed % 2 == 0 ? HubChoice::checked : HubChoice::deterministic);
    for (Index i = 0; i < std::ssize(sets); ++i) CHECK(is_hub_set(*input.graph, sets[i], 4 << i));
  }
}

TEST_CASE("Lemma 8: every set is hit, by few vertices and in few rounds") {
  for (std::uint64_t seed = 0; seed < test::seeds(30); ++seed) {
    CAPTURE(seed);
    std::mt19937_64 bits(seed);
    const Index n = 300 + static_cast<Index>(bits() % 300);
    const Index size = 1 + static_cast<Index>(bits() % 200);
    const Index count = 1 + static_cast<Index>(bits() % 60);
    std::vector<Index> vertices(n);
    std::iota(vertices.begin(), vertices.end(), 0);
    std::vector<Index> sets;
    for (Index i = 0; i < count; ++i) {
      for (Index j = 0; j < size; ++j) {
        std::swap(vertices[j], vertices[j + bits() % (n - j)]);
        sets.push_back(vertices[j]);
      }
    }
    Simulator m;
    auto members = load(m, "sets", sets);
    auto flags = load(m, "chosen", n, [](Index) { return false; });
    m.run([&] { pram::detail::hitting_set(m, std::move(members), size, flags.slice()); });
    const auto chosen = unload(flags);
    for (auto set = sets.begin(); set != sets.end(); set += size) {
      CHECK(std::any_of(set, set + size, [&](Index v) { return chosen[v]; }));
    }
    const double log_count = std::log(static_cast<double>(count));
    CHECK(static_cast<double>(std::ranges::count(chosen, true) << ceil_log2(size)) <=
          16. / 3 * static_cast<double>(n) * (1 + log_count));
    CHECK(static_cast<double>(test::observed(m.report(), "hitting rounds").max) <=
          1 + log_count / std::log(16. / 13));
  }
}

TEST_CASE("opaque weights, in a domain that answers wrongly at first, give the same answers") {
  const Algorithm& algorithm = find_algorithm("hub-apsp");
  for (std::uint64_t seed = 0; seed < test::seeds(40); ++seed) {
    CAPTURE(seed);
    const Input input = test::awkward_graph(seed, {.most_vertices = 18, .weights = Weights::any});
    const Index d = Index{1} << seed % 4;
    Inspector m({.model = Model::crcw_common});
    const auto graph = load_graph<test::Opaque>(m, *input.graph, OpaqueKey::hide);
    const auto result = m.run([&] { return hub_apsp(m, graph, {.d = d}, Fussy{}); });
    AllPairsAnswer pairs;
    for (const auto& node : unload(result.trees)) {
      pairs.matrix.push_back(node.reached() ? OpaqueKey::reveal(node.distance.sum) : unreachable);
      pairs.parents.push_back(node.reached() ? node.parent : no_vertex);
    }
    const Answer answer =
        result.trees.empty() ? Answer(NegativeCycleAnswer{unload(result.negative_cycle)}) : pairs;
    const Job job = make_job(algorithm, input, {{"d=" + std::to_string(d)}});
    CHECK((answer == algorithm.run(job, SimulatorOptions{}).answer));
  }
}

}  // namespace
}  // namespace pram::lab
