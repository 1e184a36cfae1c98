// Graphs whose shortest paths have many arcs, so that their hub sets are not empty.
#include <algorithm>

#include <pram/lab/inputs/draft.hpp>

namespace pram::lab {
namespace {

void build_ring(Draft& draft) {
  const Index n = draft.n();
  const Index chords = draft.value("chords", {.fallback = 0, .least = 0});
  const bool negative = draft.value("negative", {.fallback = 0, .least = 0}) > 0;
  InputGraph& graph =
      draft.start_graph(n, n + std::min(chords, std::numeric_limits<Index>::max() - n));
  Int128 total = 0;
  Int128 heavy = 1;
  const auto add = [&](Index tail, Index head, Int128 weight) {
    graph.tails.push_back(static_cast<Vertex>(tail));
    graph.heads.push_back(static_cast<Vertex>(head));
    graph.weights.push_back(weight);
  };
  for (Index v = 0; v < n; ++v) {
    const Int128 weight = negative && v == n - 1 ? -1 - total : draft.random_weight();
    add(v, (v + 1) % n, weight);
    total += weight;
    heavy += weight < 0 ? -weight : weight;
  }
  for (Index i = 0; i < chords; ++i) {
    const Vertex tail = draft.random().vertex(n);
    add(tail, draft.random().vertex(n), heavy);
  }
}

void build_lasso(Draft& draft) {
  const Index n = draft.n();
  const Index d = draft.value("d", {.fallback = n, .least = 1, .most = n});
  InputGraph& graph = draft.start_graph(n, n);
  Int128 closing = -1;
  for (Index v = 0; v + 1 < n; ++v) {
    const Int weight = draft.random_weight();
    draft.add_arc(v, v + 1, weight);
    if (v >= n - d) closing -= weight;
  }
  graph.tails.push_back(static_cast<Vertex>(n - 1));
  graph.heads.push_back(static_cast<Vertex>(n - d));
  graph.weights.push_back(closing);
}

void build_squared_gaps(Draft& draft) {
  const Index n = draft.n();
  draft.start_graph(n, n * (n - 1));
  for (Index tail = 0; tail < n; ++tail) {
    for (Index head = 0; head < n; ++head) {
      if (head != tail) draft.add_arc(tail, head, (head - tail) * (head - tail));
    }
  }
}

const FamilyRegistration ring_entry(
    {.name = "ring",
     .summary = "a directed cycle through all vertices",
     .keys = {{"chords", "random arcs that outweigh the whole ring, by default 0"},
              {"negative", "with 1, the last arc makes the ring weigh -1"}},
     .build = build_ring});
const FamilyRegistration lasso_entry(
    {.name = "lasso",
     .summary = "a path through all vertices, and an arc back that closes a cycle of weight -1",
     .keys = {{"d", "arcs of the cycle, by default n"}},
     .build = build_lasso});
const FamilyRegistration squared_gaps_entry(
    {.name = "squared-gaps",
     .summary = "a complete graph in which the arc from i to j weighs (i - j)²",
     .build = build_squared_gaps});

}  // namespace
}  // namespace pram::lab
