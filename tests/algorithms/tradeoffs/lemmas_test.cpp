// The lemmas of sections 4 and 5 themselves, at every phase and step of a run. The runs use opaque
// weights and the fussy domain, so they also show that both tradeoffs keep to that model.
#include <pram/algorithms/tradeoffs/tradeoff_dense.hpp>
#include <pram/algorithms/tradeoffs/tradeoff_sparse.hpp>
#include <pram/lab/inputs/generators.hpp>
#include <pram/lab/topics/sssp/jobs.hpp>
#include <pram/tests/algorithms/tradeoffs/model.hpp>
#include <pram/tests/support/fussy_domain.hpp>
#include <pram/tests/support/graphs.hpp>

namespace pram::lab {
namespace {

using namespace test;
using Lists = std::map<Vertex, std::vector<Triple>>;
using Near = detail::NearLists<Inspector, Fussy::Path>;

Triple triple_of(const detail::LabelOf<Fussy>& label) {
  return {OpaqueKey::reveal(label.length.sum), label.hops, label.end};
}

Vertices set_of(const Array<Inspector, Vertex>& vertices) {
  Vertices set;
  for (Index i = 0; i < vertices.size(); ++i) set.insert(vertices[i].read());
  return set;
}

Vertices flagged(const Array<Inspector, bool>& flags, const Vertices& among) {
  Vertices set;
  std::ranges::copy_if(among, std::inserter(set, set.end()),
                       [&](Vertex v) { return flags[v].read(); });
  return set;
}

Lists lists_of(const detail::NearestLists<Inspector, Fussy::Path>& lists, const Vertices& owners) {
  Lists all;
  for (const Vertex u : owners) {
    for (Index j = 0; j < lists[u].size(); ++j) all[u].push_back(triple_of(lists[u][j]));
  }
  return all;
}

std::map<Vertex, Index> congestion_of(const Lists& lists) {
  std::map<Vertex, Index> congestion;
  for (const auto& [owner, list] : lists) {
    for (const Triple& entry : list) ++congestion[entry.end];
  }
  return congestion;
}

std::map<Vertex, Index> in_degrees(const Digraph& graph) {
  std::map<Vertex, Index> degrees;
  for (const auto& [tail, arcs] : graph) {
    for (const auto& [head, weight] : arcs) ++degrees[head];
  }
  return degrees;
}

// How often the cases that the lemmas are about came up.
struct Tally {
  int heavy = 0;
  int bad = 0;
  int permanently_heavy = 0;
  int improved = 0;
  int proper_subgraphs = 0;
};

enum class Variant { sparse, dense };

// Drives the parts of a tradeoff as its own loop does, and holds each result against the model.
class Audit {
 public:
  Audit(const Input& input, Tradeoff sizes, Tally& tally)
      : input_(*input.graph), sizes_(sizes), tally_(tally) {}

  void run(Variant variant) {
    const auto graph = load_graph<Opaque>(m_, input_, OpaqueKey::hide);
    const Index n = input_.vertex_count();
    m_.run([&] {
      detail::ContractedGraph<Inspector, Fussy> current(m_, domain_, graph, 0,
                                                        {sizes_.t, detail::Writes::combining});
      detail::AliveArcs<Inspector, Opaque> alive(m_, current.rows(), 0, sizes_.t, sizes_.p);
      const auto only_the_source = tabulate(m_, "is source", n, [](Index v) { return v == 0; });
      auto left = tabulate(m_, "left", n, [](Index v) { return static_cast<Vertex>(v); });
      while (!current.exhausted()) {
        const auto gone = pack(m_, left, [&](Index i) { return current.contracted(left[i]); });
        left = current.still_there(left);
        graph_ = simple_digraph(input_, discovered_);
        if (variant == Variant::sparse) current.freshen(left, n);
        run_phase(current, left,
                  variant == Variant::dense
                      ? improved_lists(alive, gone, left)
                      : checked_lists(current.rows(), graph_, left, only_the_source));
      }
    });
    CHECK(discovered_.size() == truth_.size());
  }

 private:
  // Property (iii) or (vi), and (iv)(a) or (vii).
  void check_nearness(const Lists& lists, const Digraph& graph, const Vertices& heavy) const {
    for (const auto& [u, list] : lists) {
      Vertices members;
      for (const Triple& entry : list) {
        REQUIRE(members.insert(entry.end).second);
        REQUIRE(is_walk(graph, u, entry));
      }
      REQUIRE((list.front() == Triple{0, 0, u} && std::ssize(list) <= sizes_.t + 1 &&
               std::ranges::is_sorted(list)));
      if (heavy.contains(u)) continue;
      for (const Triple& reached : by_nearness(graph, u, heavy)) {
        if (!members.contains(reached.end))
          REQUIRE((std::ssize(list) == sizes_.t + 1 && list.back() < reached));
      }
    }
  }

  // Lemmas 4.1 and 5.3.
  Near checked_lists(const detail::ArcRows<Inspector, Opaque>& rows, const Digraph& graph,
                     const Array<Inspector, Vertex>& left, const Array<Inspector, bool>& at_first) {
    Near near = domain_.round([&] {
      return detail::near_lists(m_, domain_, rows, left, at_first, {sizes_.t, sizes_.p});
    });
    const Vertices vertices = set_of(left);
    const Lists lists = lists_of(near.lists, vertices);
    const Vertices heavy = flagged(near.heavy, vertices);
    const Vertices heavy_at_first = flagged(at_first, vertices);
    auto degrees = in_degrees(graph);
    for (const auto& [v, count] : congestion_of(lists)) {
      REQUIRE(count <= (sizes_.p - 1) * (degrees[v] + 1));                              // (i)
      REQUIRE(heavy.contains(v) == (count >= sizes_.p || heavy_at_first.contains(v)));  // (ii)
    }
    check_nearness(lists, graph, heavy);
    for (const auto& [u, list] : lists) {
      for (const Triple& reached : by_nearness(graph, u, heavy)) {
        const auto entry = std::ranges::find(list, reached.end, &Triple::end);
        if (entry != list.end()) REQUIRE((*entry <= reached));  // (iv)(b)
      }
    }
    tally_.heavy += heavy.size() > heavy_at_first.size() ? 1 : 0;
    return near;
  }

  // Lemma 5.1, and so Lemma 5.2 after each phase.
  Digraph checked_alive_arcs(const detail::AliveArcs<Inspector, Opaque>& alive,
                             const Vertices& vertices) {
    const Vertices heavy = flagged(alive.permanently_heavy(), vertices);
    Digraph subgraph;
    for (const Vertex v : vertices) {
      Arcs& chosen = subgraph[v];
      std::pair<Int128, Vertex> heaviest{-1, 0};
      for (Index j = 0; j < alive.rows()[v].size(); ++j) {
        const Arc<Opaque> arc = alive.rows()[v][j];
        REQUIRE(chosen.emplace(arc.head, graph_[v].at(arc.head)).second);
        heaviest = std::max(heaviest, {OpaqueKey::reveal(arc.weight), arc.head});
      }
      REQUIRE(std::ssize(chosen) <= 3 * sizes_.t);  // (ii)
      for (const auto& [head, weight] : graph_[v]) {
        if (chosen.contains(head) || heavy.contains(head)) continue;
        REQUIRE(std::ssize(chosen) >= sizes_.t);        // (i)
        REQUIRE((std::pair{weight, head} > heaviest));  // (v)
      }
    }
    auto degrees = in_degrees(subgraph);
    for (const Vertex v : vertices) REQUIRE(degrees[v] <= sizes_.p);                      // (iii)
    REQUIRE((std::ssize(heavy) - 1) * sizes_.p <= 3 * input_.vertex_count() * sizes_.t);  // (iv)
    tally_.permanently_heavy += heavy.size() > 1 ? 1 : 0;
    return subgraph;
  }

  // Lemma 5.4.
  Near improved_lists(detail::AliveArcs<Inspector, Opaque>& alive,
                      const Array<Inspector, Vertex>& gone, const Array<Inspector, Vertex>& left) {
    const Vertices vertices = set_of(left);
    Near near = detail::dense_near_lists(m_, domain_, alive, gone, left, {sizes_.t, sizes_.p});
    const Near unimproved = checked_lists(alive.rows(), checked_alive_arcs(alive, vertices), left,
                                          alive.permanently_heavy());
    REQUIRE((flagged(near.heavy, vertices) == flagged(unimproved.heavy, vertices)));
    const Lists before = lists_of(unimproved.lists, vertices);
    const Lists after = lists_of(near.lists, vertices);
    for (const auto& [v, count] : congestion_of(after))
      REQUIRE(count <= sizes_.p * sizes_.p * (sizes_.p + 1));  // (v)
    check_nearness(after, graph_, flagged(near.heavy, vertices));
    tally_.improved += before != after ? 1 : 0;
    return near;
  }

  // Z* ∪ B ∪ Y by its definition.
  Vertices subgraph_by_definition(const Lists& lists, const Vertices& heavy) {
    const auto gone = [&](Vertex v) { return v != 0 && discovered_.contains(v); };
    Vertices special;
    for (const auto& [u, list] : lists) {
      const bool bad = std::ranges::any_of(list, gone, &Triple::end);
      if (!gone(u) && (bad || heavy.contains(u))) special.insert(u);
      tally_.bad += bad && !gone(u) && !heavy.contains(u) ? 1 : 0;
    }
    Vertices all = special;
    for (const Vertex b : special) {
      std::set<Triple> arcs;
      for (const Triple& from :
           b == 0 ? std::vector(truth_.begin(), truth_.begin() + std::ssize(discovered_))
                  : std::vector{Triple{0, 0, b}}) {
        for (const auto& [head, weight] : whole_.at(from.end)) {
          if (!discovered_.contains(head)) arcs.insert({from.length + weight, from.hops + 1, head});
        }
      }
      Vertices top;
      for (const Triple& arc : arcs) {
        if (std::ssize(top) < sizes_.t) top.insert(arc.end);
      }
      for (const Vertex v : top) {
        if (special.contains(v)) continue;
        for (const Triple& entry : lists.at(v)) all.insert(entry.end);
      }
    }
    return all;
  }

  // Lemmas 4.2 and 5.6: H is the paper's, and it yields the next t vertices with their distances.
  void run_phase(detail::ContractedGraph<Inspector, Fussy>& current,
                 const Array<Inspector, Vertex>& left, Near near) {
    const Lists lists = lists_of(near.lists, set_of(left));
    const Vertices heavy = flagged(near.heavy, set_of(left));
    detail::Phase<Inspector, Fussy> phase(m_, current, left, std::move(near));
    for (Index step = 0; step < sizes_.l && !current.exhausted(); ++step) {
      const auto subgraph = phase.subgraph_vertices();
      REQUIRE(std::ssize(set_of(subgraph)) == subgraph.size());
      REQUIRE((set_of(subgraph) == subgraph_by_definition(lists, heavy)));
      tally_.proper_subgraphs += subgraph.size() < current.still_there(left).size() ? 1 : 0;
      const auto found = current.nearest_to_source(subgraph);
      REQUIRE(found.size() == std::min(sizes_.t, std::ssize(truth_) - std::ssize(discovered_)));
      for (Index i = 0; i < found.size(); ++i) {
        REQUIRE((triple_of(found[i]) == truth_[discovered_.size()]));
        discovered_.insert(found[i].read().end);
      }
      current.contract(found);
      phase.note_contracted(found);
    }
  }

  const InputGraph& input_;
  Tradeoff sizes_;
  Tally& tally_;
  Inspector m_;
  Fussy domain_;
  Digraph whole_ = simple_digraph(input_, {});
  std::vector<Triple> truth_ = by_nearness(whole_, 0);
  Vertices discovered_{0};
  Digraph graph_;  // at the start of the phase, without the source's arcs
};

Input hard_graph(std::uint64_t seed) {
  constexpr std::array recipes{"funnels:n=30,size=7,max_weight=100",
                               "hubs:n=24,arcs=4,share=4,max_weight=100", "comb:n=28,teeth=3"};
  return seed % 5 < 3 ? generate(parse_recipe(recipes[seed % 5]), seed) : awkward_graph(seed);
}

Tradeoff sizes_for(std::uint64_t seed) {
  const auto draw = [&](Index bound) {
    return detail::scale_down(seed = detail::mix(seed), bound);
  };
  return {.t = 1 + draw(5), .l = 1 + draw(5), .p = 2 + draw(7)};
}

TEST_CASE("Lemmas 4.1 and 4.2") {
  Tally tally;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Audit(hard_graph(seed), sizes_for(seed), tally).run(Variant::sparse);
  }
  CHECK(tally.heavy > 50);
  CHECK(tally.bad > 50);
  CHECK(tally.proper_subgraphs > 50);
}

TEST_CASE("Lemmas 5.1 to 5.4 and 5.6") {
  Tally tally;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Audit(hard_graph(seed), sizes_for(seed), tally).run(Variant::dense);
  }
  CHECK(tally.heavy > 50);
  CHECK(tally.bad > 50);
  CHECK(tally.permanently_heavy > 50);
  CHECK(tally.improved > 50);
  CHECK(tally.proper_subgraphs > 50);
}

TEST_CASE("Lemmas 5.1(iv) and 5.4(v) where their bounds are far below n") {
  const Input input = generate(parse_recipe("hubs:n=140,arcs=4,share=24,max_weight=100"), 1);
  Tally tally;
  Audit(input, {.t = 1, .l = 100, .p = 24}, tally).run(Variant::dense);
  CHECK(tally.permanently_heavy > 0);
  Audit(input, {.t = 2, .l = 100, .p = 2}, tally).run(Variant::dense);
}

TEST_CASE("both tradeoffs run whole on opaque weights") {
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    const Input input = hard_graph(seed);
    Inspector m;
    const auto graph = load_graph<Opaque>(m, *input.graph, OpaqueKey::hide);
    for (const auto solve :
         {tradeoff_sparse<Inspector, Opaque, Fussy>, tradeoff_dense<Inspector, Opaque, Fussy>}) {
      const auto paths = m.run([&] { return solve(m, graph, 0, sizes_for(seed), Fussy()); });
      CHECK_NOTHROW(verify_single_source(
          {.input = input},
          answer_of(paths, [](const Fussy::Path& path) { return OpaqueKey::reveal(path.sum); })));
    }
  }
}

TEST_CASE("splitting leaves no degree above 9") {
  const Input input = generate(parse_recipe("random:n=12,m=400"), 1);
  Inspector m({.model = Model::crew});
  const auto graph = load_graph<Opaque>(m, *input.graph, OpaqueKey::hide);
  const auto split = m.run([&] { return detail::SplitGraph<Inspector, Opaque>(m, graph); });
  std::map<Vertex, Index> entering;
  for (const Arc<Opaque>& arc : unload(split.graph().arcs)) CHECK(++entering[arc.head] <= 9);
  for (Index v = 0; v < split.graph().vertex_count(); ++v) CHECK(split.graph().out(v).size() <= 9);
  CHECK(split.graph().vertex_count() <= 12 + 400 / 4);
}

TEST_CASE(
    "slip: the proof of Lemma 5.1(iv) needs p alive arcs into each heavy vertex, which contraction "
    "takes away") {
  // Vertices 2, 3 and 4 overrun 5; the first two are then contracted.
  const Input input = read_text("p sp 5 4\na 1 2 1\na 2 5 1\na 3 5 1\na 4 5 1\n", "star.gr");
  Inspector m;
  const auto graph = load_graph<Opaque>(m, *input.graph, OpaqueKey::hide);
  m.run([&] {
    const Fussy domain;
    const detail::ContractedGraph<Inspector, Fussy> current(m, domain, graph, 0, {.t = 1});
    detail::AliveArcs<Inspector, Opaque> alive(m, current.rows(), 0, 1, 2);
    const auto listed = [&](const std::vector<Vertex>& vertices) {
      return tabulate(m, "vertices", std::ssize(vertices), [&](Index i) { return vertices[i]; });
    };
    alive.refill({}, listed({0, 1, 2, 3, 4}));
    alive.refill(listed({1, 2}), listed({0, 3, 4}));
    CHECK(alive.permanently_heavy()[4].read());
    CHECK(alive.rows()[3].empty());
  });
}

}  // namespace
}  // namespace pram::lab
