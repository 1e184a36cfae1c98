// The comparison-addition algorithms keep to the rules of a weight domain, and Lemma 3.1 holds.
#include <algorithm>

#include <pram/algorithms/sssp/bellman_ford.hpp>
#include <pram/algorithms/sssp/dijkstra.hpp>
#include <pram/algorithms/sssp/parallel_dijkstra.hpp>
#include <pram/algorithms/sssp/tradeoff_basic.hpp>
#include <pram/lab/catalog/single_source.hpp>
#include <pram/tests/support/graphs.hpp>
#include <pram/tests/support/opaque_weight.hpp>

namespace pram::lab {
namespace {

using test::Opaque;
using test::OpaqueKey;

// Sums of opaque weights, with paths of a type of their own. Like a domain that resolves its
// comparisons in batches, it runs every stage twice and answers wrongly the first time.
class Fussy {
 public:
  using Arc = Opaque;
  struct Path {
    Opaque sum;
    Index arcs = 0;
  };

  static Path zero() { return {}; }
  Path extend(const Path& path, Opaque arc) const { return concat(path, {arc, 1}); }
  Path concat(const Path& first, const Path& second) const {
    require_round();
    if (first.arcs > 0) longest_suffix_ = std::max(longest_suffix_, second.arcs);
    return {first.sum + second.sum, first.arcs + second.arcs};
  }
  std::weak_ordering compare(const Path& a, const Path& b) const {
    return compare_arcs(a.sum, b.sum);
  }
  std::weak_ordering compare_arcs(Opaque a, Opaque b) const {
    require_round();
    return pass_ == Pass::first ? Sums<Opaque>::compare(b, a) : Sums<Opaque>::compare(a, b);
  }

  template <Block Stage>
  auto round(const Stage& stage) const {
    if (pass_ != Pass::none || detail::strand.place->parent != nullptr) {
      throw CheckFailed("a round inside a round or a loop");
    }
    pass_ = Pass::first;
    stage();
    pass_ = Pass::second;
    auto result = stage();
    pass_ = Pass::none;
    return result;
  }

  Index longest_suffix() const { return longest_suffix_; }

 private:
  enum class Pass { none, first, second };

  void require_round() const {
    if (pass_ == Pass::none) throw CheckFailed("a weight is used outside a round");
  }

  mutable Pass pass_ = Pass::none;
  mutable Index longest_suffix_ = 0;
};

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
      detail::ContractedGraph<Inspector, Fussy> current(m, domain, graph, 0, t);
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

TEST_CASE("Lemma 3.1 gives every vertex its t nearest") {
  for (std::uint64_t seed = 0; seed < test::seeds(40); ++seed) {
    CAPTURE(seed);
    const Input input = test::awkward_graph(seed);
    const InputGraph& graph = *input.graph;
    const Index t = 1 + static_cast<Index>(seed % 9);
    Inspector m({.model = Model::crew});
    const auto lists = m.run([&] {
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
      return detail::nearest_vertices(m, Fussy(), std::move(lightest));
    });
    for (Vertex u = 0; u < input.n(); ++u) {
      std::vector<Triple> wanted = by_nearness(graph, u);
      wanted.resize(std::min(t + 1, std::ssize(wanted)));
      std::vector<Triple> given;
      for (const auto& label : unload(lists[u]))
        given.push_back({OpaqueKey::reveal(label.length.sum), label.hops, label.end});
      CHECK((given == wanted));
    }
  }
}

}  // namespace
}  // namespace pram::lab
