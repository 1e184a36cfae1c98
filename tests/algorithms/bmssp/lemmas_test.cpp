// Every call of the recursion, held against Lemmas 3.2, 3.3, 3.7 and 3.9 on opaque weights.
#include <set>

#include <pram/algorithms/bmssp/bmssp.hpp>
#include <pram/lab/inputs/generators.hpp>
#include <pram/lab/topics/sssp/jobs.hpp>
#include <pram/tests/algorithms/bmssp/checked_queue.hpp>
#include <pram/tests/support/graphs.hpp>

namespace pram::test {
namespace {

using Call = detail::BoundedCall<Simulator, Guarded>;
using Estimates = detail::Estimates<Simulator, Guarded>;
using Vertices = detail::Vertices<Simulator>;
using VertexSet = std::set<Vertex>;

// The tree of shortest paths of the graph of constant degree, by Dijkstra's algorithm.
struct TrueTree {
  std::vector<Plain> path;
  std::vector<Vertex> nearest_first;

  explicit TrueTree(const Estimates& graph) : path(graph.size()) {
    std::set<Plain> pending{{.length = 0, .end = graph.source()}};
    while (!pending.empty()) {
      const Plain next = pending.extract(pending.begin()).value();
      if (path[next.end] < next) continue;
      path[next.end] = next;
      nearest_first.push_back(next.end);
      const auto copy = graph.copy(next.end);
      const Int128 across = next.length + OpaqueKey::reveal(copy.weight);
      if (copy.next != no_vertex) pending.insert({next.length, next.hops + 1, copy.next, next.end});
      if (copy.across != no_vertex) pending.insert({across, next.hops + 1, copy.across, next.end});
    }
  }

  // T_{<B}(S) of section 3.3.
  VertexSet behind(const VertexSet& sources, const Plain& bound) const {
    std::vector<char> inside(path.size());
    for (const Vertex v : sources) inside[v] = 1;
    VertexSet found;
    for (const Vertex v : nearest_first) {
      if (path[v] >= bound) break;
      if (path[v].hops > 0 && inside[path[v].predecessor] != 0) inside[v] = 1;
      if (inside[v] != 0) found.insert(v);
    }
    return found;
  }
};

VertexSet set_of(Vertices vertices) {
  VertexSet set;
  for (Index i = 0; i < vertices.size(); ++i) {
    expect(set.insert(vertices[i].read()).second, "no vertex is listed twice");
  }
  return set;
}

// How often each case came up.
struct Tally {
  Index partial_calls = 0;
  Index thinned_frontiers = 0;  // some of S are pivots and some are not
  Index added_from_w = 0;       // U has more than the recursive calls returned
  Index large_w = 0;            // |W| > k |S|
  Index short_of_bound = 0;     // line 22 would return less than B, with |U| < k 2^(lt)
};

class Referee {
 public:
  Referee(const Estimates& estimates, const detail::RecursionShape& shape, Tally& tally)
      : estimates_(estimates),
        truth_(estimates),
        k_(shape.k),
        t_(shape.t),
        levels_(shape.levels + 2),
        tally_(tally) {}

  void entered(const Call& call) {
    const VertexSet sources = set_of(call.sources);
    const Plain bound = plain(call.bound);
    expect(!sources.empty() && std::ssize(sources) <= width(call), "Lemma 3.1: |S| ≤ 2^(lt)");
    for (const Vertex v : sources) expect(plain(estimates_[v]) < bound, "Lemma 3.1: S is below B");
    const VertexSet covered = truth_.behind(complete_among(sources), bound);
    for (const Vertex v : truth_.nearest_first) {
      if (truth_.path[v] >= bound) break;
      expect(is_complete(v) || covered.contains(v), "Lemma 3.1: what is incomplete is in T(S*)");
    }
    levels_[call.level].from_parts = 0;
    levels_[call.level].last_boundary = bound;
  }

  void pivoted(const Call& call, const detail::Pivots<Simulator>& found) {
    const VertexSet sources = set_of(call.sources);
    const VertexSet pivots = set_of(found.pivots);
    const VertexSet reached = set_of(found.reached);
    const VertexSet wanted = truth_.behind(sources, plain(call.bound));
    expect(std::ranges::includes(wanted, reached), "Lemma 3.2: W ⊆ Ũ");
    expect(std::ranges::includes(sources, pivots), "Lemma 3.2: P ⊆ S");
    expect(reached.size() <= 3 * k_ * sources.size(), "Lemma 3.2: |W| = O(k |S|)");
    expect(k_ * pivots.size() <= reached.size(), "Lemma 3.2: |P| ≤ |W| / k");
    const VertexSet covered = truth_.behind(complete_among(pivots), plain(call.bound));
    for (const Vertex v : wanted) {
      expect((reached.contains(v) && is_complete(v)) || covered.contains(v),
             "Lemma 3.2: a vertex is complete in W, or behind a complete pivot");
    }
    if (!pivots.empty() && pivots != sources) ++tally_.thinned_frontiers;
    if (reached.size() > k_ * sources.size()) ++tally_.large_w;
  }

  void returned(const Call& call, const detail::BoundedResult<Simulator, Guarded>& result) {
    const VertexSet complete = set_of(result.complete);
    const Index size = std::ssize(complete);
    const Plain bound = plain(call.bound);
    const Plain boundary = plain(result.boundary);
    const Index workload = k_ * width(call);
    expect(boundary <= bound, "Lemma 3.1: B' ≤ B");
    expect(complete == truth_.behind(set_of(call.sources), boundary), "Lemma 3.7: U = T_<B'(S)");
    expect(complete == complete_among(complete), "Lemma 3.7: U is complete");
    expect(size <= 4 * workload, "Lemma 3.9: |U| ≤ 4k 2^(lt)");
    expect(boundary == bound || size >= workload, "Lemma 3.9: a partial call has |U| ≥ k 2^(lt)");
    expect(call.sources.size() <= size, "Lemma 3.11: |S| ≤ |U|");

    Level& level = levels_[call.level];
    for (const Vertex v : complete) {
      expect(level.returned.insert(v).second, "Remark 3.8: the sets U of a level are disjoint");
    }
    levels_[call.level + 1].from_parts += size;
    levels_[call.level + 1].last_boundary = boundary;
    if (call.level == 0) return;
    if (boundary < bound) ++tally_.partial_calls;
    if (size > level.from_parts) ++tally_.added_from_w;
    if (level.last_boundary < bound && size < workload) ++tally_.short_of_bound;
  }

  bool all_complete() const {
    return std::ranges::all_of(truth_.nearest_first, [&](Vertex v) { return is_complete(v); });
  }

 private:
  struct Level {
    VertexSet returned;
    // Of the recursive calls of the call that is under way.
    Index from_parts = 0;
    Plain last_boundary;
  };

  Index width(const Call& call) const { return Index{1} << (call.level * t_); }
  bool is_complete(Vertex v) const { return plain(estimates_[v]) == truth_.path[v]; }
  VertexSet complete_among(VertexSet vertices) const {
    std::erase_if(vertices, [&](Vertex v) { return !is_complete(v); });
    return vertices;
  }

  const Estimates& estimates_;
  TrueTree truth_;
  Index k_;
  Index t_;
  std::vector<Level> levels_;
  Tally& tally_;
};

void check_degrees(const Estimates& graph) {
  std::vector<int> in_degree(graph.size());
  for (Index v = 0; v < graph.size(); ++v) {
    const auto copy = graph.copy(v);
    expect(copy.next == no_vertex || copy.next != copy.across, "no arcs are parallel");
    for (const Vertex head : {copy.next, copy.across}) {
      expect(head == no_vertex || ++in_degree[head] <= 2, "in-degrees are at most 2");
    }
  }
}

void run_refereed(const lab::Input& input, const BmsspParameters& parameters, Tally& tally) {
  Simulator m;
  const Guarded domain;
  const auto graph = lab::load_graph<Opaque>(m, *input.graph, OpaqueKey::hide);
  const auto paths = m.run([&] {
    const auto shape = detail::recursion_shape(graph.arc_count(), parameters);
    const auto split = detail::constant_degree(m, graph, 0);
    Estimates estimates(m, domain, split);
    check_degrees(estimates);
    Referee referee(estimates, shape, tally);
    detail::BoundedSearch<Simulator, Guarded, Referee, CheckedQueue>(m, estimates, shape, referee)
        .run();
    expect(referee.all_complete(), "the top call succeeds");
    return detail::join_copies(m, estimates, graph.vertex_count());
  });
  lab::verify_single_source({.input = input}, lab::answer_of(paths, OpaqueKey::reveal));
}

Tally run_many_graphs() {
  Tally tally;
  CheckedQueue::erased_keys = CheckedQueue::batches_above_a_block = 0;
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    const std::uint64_t bits = detail::mix(seed);
    const BmsspParameters parameters{.k = 1 + bits % 6, .t = 1 + bits / 6 % 4};
    CHECK_NOTHROW(run_refereed(awkward_graph(seed, {.most_vertices = 32}), parameters, tally));
  }
  for (const char* recipe : {"random:n=200", "random:n=400,m=600,min_weight=0,max_weight=2",
                             "grid:n=196,max_weight=1", "complete:n=24", "path:n=500"}) {
    CAPTURE(recipe);
    const lab::Input input = lab::generate(lab::parse_recipe(recipe), 1);
    for (const BmsspParameters& parameters : {BmsspParameters{}, {.k = 4, .t = 2}}) {
      CHECK_NOTHROW(run_refereed(input, parameters, tally));
    }
  }
  return tally;
}

TEST_CASE("the lemmas hold on every call") {
  const Tally tally = run_many_graphs();
  CHECK(tally.partial_calls > 0);
  CHECK(tally.thinned_frontiers > 0);
  CHECK(tally.added_from_w > 0);
  CHECK(CheckedQueue::batches_above_a_block > 0);
}

// Some of the first hundred graphs show each of these.
Tally run_for_slips() {
  Tally tally;
  CheckedQueue::erased_keys = 0;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    run_refereed(awkward_graph(seed), {.k = 2, .t = 2}, tally);
  }
  return tally;
}

// Only vertices of U_i are erased, and the referee has seen that those lie below B'_i.
TEST_CASE("slip: vertices that a recursive call completes are still in the queue") {
  run_for_slips();
  CHECK(CheckedQueue::erased_keys > 0);
}

TEST_CASE("slip: line 22 can return less than B from a small call") {
  CHECK(run_for_slips().short_of_bound > 0);
}

TEST_CASE("slip: W can have more than k |S| vertices") {
  CHECK(run_for_slips().large_w > 0);
}

TEST_CASE("the entry point needs only addition and comparison") {
  const lab::Input input = lab::generate(lab::parse_recipe("random:n=300"), 1);
  Simulator m;
  const auto graph = lab::load_graph<Opaque>(m, *input.graph, OpaqueKey::hide);
  const auto paths = m.run([&] { return bmssp(m, graph, 0, {}, Guarded()); });
  CHECK_NOTHROW(
      lab::verify_single_source({.input = input}, lab::answer_of(paths, OpaqueKey::reveal)));
}

}  // namespace
}  // namespace pram::test
