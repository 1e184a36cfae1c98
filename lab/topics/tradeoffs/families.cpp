// Graphs on which the near-list tradeoffs meet heavy and bad vertices, as random graphs hardly let
// them. Each has a far half that the source reaches last, so its heavy vertices stay for long. The
// weights are part of the construction, and min_weight and max_weight set only the light ones.
#include <algorithm>

#include <pram/lab/inputs/draft.hpp>

namespace pram::lab {
namespace {

constexpr Int long_arc = 1'000'000;

struct Half {
  Index first;
  Index size;
};

struct Halves {
  Half near;
  Half far;
};

// Starts a graph of n ≥ 2 vertices and at most `arcs_per_vertex` · n + 1 arcs.
Halves start_halves(Draft& draft, Index arcs_per_vertex) {
  const Index n = std::max<Index>(draft.n(), 2);
  draft.start_graph(n, std::min<Index>(arcs_per_vertex, Index{1} << 31) * n + 1);
  draft.add_arc(0, n / 2, long_arc * long_arc);
  return {{0, n / 2}, {n / 2, n - n / 2}};
}

void add_cycles(Draft& draft, Half half, Index cycles) {
  for (Index cycle = 0; cycle < cycles; ++cycle) {
    const std::vector<Vertex> order = draft.random().permutation(half.size);
    for (Index i = 0; i < half.size; ++i) {
      draft.add_arc(half.first + order[i], half.first + order[(i + 1) % half.size],
                    draft.random().between(long_arc, 2 * long_arc));
    }
  }
}

void funnels(Draft& draft) {
  const Index size = draft.value("size", {.fallback = 31, .least = 1});
  const auto [near, far] = start_halves(draft, 3);
  add_cycles(draft, near, 2);
  add_cycles(draft, far, 2);
  for (Index i = 0; i < far.size; ++i) {
    const Index place = i % size;
    if (place > 0) draft.add_arc(far.first + i, far.first + i - place + (place - 1) / 2);
  }
}

void hubs(Draft& draft) {
  const Index arcs = std::min<Int>(draft.value("arcs", {.fallback = 4, .least = 0}), Int{1} << 31);
  const Index share = draft.value("share", {.fallback = 16, .least = 1});
  const auto [near, far] = start_halves(draft, 8 + arcs);
  add_cycles(draft, near, 8);
  add_cycles(draft, far, 8);
  const Index hub_count = 1 + (far.size - 1) / share;
  for (Index i = 0; i < far.size * arcs; ++i) {
    draft.add_arc(far.first + i / arcs, far.first + draft.random().vertex(hub_count));
  }
}

void comb(Draft& draft) {
  const Index teeth =
      std::min<Int>(draft.value("teeth", {.fallback = 7, .least = 0}), Int{1} << 31);
  const auto [near, far] = start_halves(draft, 4 + teeth);
  add_cycles(draft, far, 4);
  for (Index v = 1; v < near.size; ++v) {
    draft.add_arc(v - 1, v, 1);
    for (Index i = 0; i < teeth; ++i)
      draft.add_arc(far.first + draft.random().vertex(far.size), v, v);
  }
}

const FamilyRegistration funnels_entry(
    {.name = "funnels",
     .summary = "light binary in-trees in a far half, whose roots become heavy",
     .keys = {{"size", "vertices of a tree (31)"}},
     .build = funnels,
     .rounds_n = true});
const FamilyRegistration hubs_entry(
    {.name = "hubs",
     .summary = "light arcs into a few hubs of a far half, which become permanently heavy",
     .keys = {{"arcs", "from each far vertex to hubs (4)"},
              {"share", "far vertices for each hub (16)"}},
     .build = hubs,
     .rounds_n = true});
const FamilyRegistration comb_entry(
    {.name = "comb",
     .summary = "a path on which a far half's lists lie, so that they turn bad",
     .keys = {{"teeth", "arcs from the far half into each vertex of the path (7)"}},
     .build = comb,
     .rounds_n = true});

}  // namespace
}  // namespace pram::lab
