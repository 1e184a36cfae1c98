// The comparison-addition algorithms keep to the rules of a weight domain, and Lemma 3.1 holds.
#include <algorithm>

#include <pram/algorithms/sssp/bellman_ford.hpp>
#include <pram/algorithms/sssp/dijkstra.hpp>
#include <pram/algorithms/sssp/parallel_dijkstra.hpp>
#include <pram/algorithms/tradeoffs/tradeoff_basic.hpp>
#include <pram/lab/topics/sssp/jobs.hpp>
#include <pram/tests/support/fussy_domain.hpp>
#include <pram/tests/support/graphs.hpp>

namespace pram::lab {
namespace {

using test::Fussy;
using test::Opaque;
using test::OpaqueKey;

using OpaqueGraph = Graph<Inspector, Opaque>;

template <class Solve>
void check_with_fussy_domain(Weights weights, const Solve& solve) {
  for (std::uint64_t seed = 0; seed < test::seeds(40); ++seed) {
    CAPTURE(seed);
    const Input input = test::awkward_graph(seed, {.weights = weights});
    Inspector m({.model = Model::crew});
    const auto graph = load_graph<Opaque>(m, *input.graph, OpaqueKey::hide);
    const Answer answer =
        answer_of(m.run([&] { return solve(m, graph, Fussy()); }),
                  [](const Fussy::Path& path) { return OpaqueKey::reveal(path.sum); });
    CHECK_NOTHROW(verify_single_source({.input = input}, answer));
  }
}

TEST_CASE("dijkstra on a fussy domain") {
  check_with_fussy_domain(Weights::non_negative,
                          [](Inspector& m, const OpaqueGraph& graph, const Fussy& domain) {
                            return dijkstra(m, graph, 0, domain);
                          });
}

TEST_CASE("parallel-dijkstra on a fussy domain") {
  check_with_fussy_domain(Weights::non_negative,
                          [](Inspector& m, const OpaqueGraph& graph, const Fussy& domain) {
                            return parallel_dijkstra(m, graph, 0, domain);
                          });
}

TEST_CASE("bellman-ford on a fussy domain") {
  check_with_fussy_domain(Weights::any,
                          [](Inspector& m, const OpaqueGraph& graph, const Fussy& domain) {
                            return bellman_ford(m, graph, 0, domain);
                          });
}

TEST_CASE("tradeoff-basic on a fussy domain appends at most t arcs at once, as Lemma 6.3 needs") {
  check_with_fussy_domain(Weights::non_negative,
                          [](Inspector& m, const OpaqueGraph& graph, const Fussy& domain) {
                            auto paths = tradeoff_basic(m, graph, 0, 4, domain);
                            CHECK(domain.longest_suffix() <= 4);
                            return paths;
                          });
}

struct Triple {
  Int128 length;
  Index hops;
  Index end;

  auto operator<=>(const Triple&) const = default;
};

// The vertices that u reaches, in the order of Appendix A, by relaxing until nothing changes.
std::vector<Triple> by_nearness(const InputGraph& graph, Vertex u) {
  std::vector<Triple> best(graph.vertex_count(), {unreachable, 0, 0});
  best[u] = {0, 0, u};
  for (Index pass = 0; pass < graph.vertex_count(); ++pass) {
    for (Index i = 0; i < graph.arc_count(); ++i) {
      const Triple from = best[graph.tails[i]];
      if (from.length == unreachable) continue;
      best[graph.heads[i]] = std::min(
          best[graph.heads[i]], {from.length + graph.weights[i], from.hops + 1, graph.heads[i]});
    }
  }
  std::erase_if(best, [](const Triple& triple) { return triple.length == unreachable; });
  std::sort(best.begin(), best.end());
  return best;
}

TEST_CASE("each discovery step finds exactly the next t vertices, ties broken as in Appendix A") {
  for (std::uint64_t seed = 0; seed < test::seeds(60); ++seed) {
    CAPTURE(seed);
    const Input input = test::awkward_graph(seed);
    const std::vector<Triple> wanted = by_nearness(*input.graph, 0);
    const Index t = 1 + static_cast<Index>(seed % 7);
    Inspector m;
    const auto graph = load_graph<Opaque>(m, *input.graph, OpaqueKey::hide);
    std::vector<Triple> found{{0, 0, 0}};
    m.run([&] {
      const Fussy domain;
      detail::ContractedGraph<Inspector, Fussy> current(m, domain, graph, 0, {t});
      const auto all =
          tabulate(m, "all", input.n(), [](Index v) { return static_cast<Vertex>(v); });
      while (!current.exhausted()) {
        const auto step = current.nearest_to_source(
            pack(m, all, [&](Index v) { return !current.contracted(static_cast<Vertex>(v)); }));
        REQUIRE(step.size() == std::min(t, std::ssize(wanted) - std::ssize(found)));
        for (Index i = 0; i < step.size(); ++i) {
          const auto label = step[i].read();
          found.push_back({OpaqueKey::reveal(label.length.sum), label.hops, label.end});
        }
        current.contract(step);
      }
    });
    CHECK((found == wanted));
  }
}

TEST_CASE("Lemma 3.1 gives any vertex its t nearest") {
  for (std::uint64_t seed = 0; seed < test::seeds(40); ++seed) {
    CAPTURE(seed);
    const Input input = test::awkward_graph(seed);
    const InputGraph& graph = *input.graph;
    const Index t = 1 + static_cast<Index>(seed % 9);
    const auto writes = seed % 2 == 0 ? detail::Writes::exclusive : detail::Writes::combining;
    Inspector m({.model = seed % 2 == 0 ? Model::crew : Model::crcw_combining});
    const auto nearest_to = [&](Vertex origin) {
      const auto number = detail::all_vertices(m, "number", input.n());
      detail::NearestLists<Inspector, Fussy::Path> lightest(m, input.n(), t);
      for (Vertex u = 0; u < input.n(); ++u) {
        std::vector<Triple> arcs{{0, 0, u}};
        for (Index i = 0; i < graph.arc_count(); ++i) {
          if (graph.tails[i] == u) arcs.push_back({graph.weights[i], 1, graph.heads[i]});
        }
        std::sort(arcs.begin(), arcs.end());
        std::vector<int> seen(input.n());
        std::erase_if(arcs, [&](const Triple& arc) { return seen[arc.end]++ > 0; });
        lightest.set(m, u, delayed(std::ssize(arcs), [&](Index j) {
                       return detail::LabelOf<Fussy>{
                           {OpaqueKey::hide(arcs[j].length), arcs[j].hops},
                           static_cast<std::int32_t>(arcs[j].hops),
                           static_cast<Vertex>(arcs[j].end)};
                     }));
      }
      return detail::nearest_vertices(m, Fussy(), writes, {std::move(lightest), number.slice()},
                                      origin);
    };
    for (Vertex u = 0; u < input.n(); u += 5) {
      std::vector<Triple> wanted = by_nearness(graph, u);
      wanted.resize(std::min(t + 1, std::ssize(wanted)));
      std::vector<Triple> given{{0, 0, u}};
      for (const auto& label : unload(m.run([&] { return nearest_to(u); })))
        given.push_back({OpaqueKey::reveal(label.length.sum), label.hops, label.end});
      CHECK((given == wanted));
    }
  }
}

}  // namespace
}  // namespace pram::lab
