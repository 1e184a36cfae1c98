// Graphs on which a breadth-first search needs a number of rounds that is linear in n.
#include <algorithm>
#include <cmath>

#include <pram/lab/inputs/draft.hpp>
#include <pram/lab/inputs/undirected.hpp>

namespace pram::lab {
namespace {

Index narrow_width(const Draft& draft) {
  return std::min(draft.value("width", {.fallback = 4, .least = 1}), draft.n());
}

void build_strip(Draft& draft) {
  const Index n = draft.n();
  const Index width = narrow_width(draft);
  const Index edges = (n - ceil_div(n, width)) + (n - width);
  InputGraph& graph = draft.start_graph(n, 2 * edges);
  for (Index v = 0; v < n; ++v) {
    if ((v + 1) % width != 0 && v + 1 < n) draft.add_arc(v, v + 1);
    if (v + width < n) draft.add_arc(v, v + width);
  }
  make_undirected(graph);
}

void build_layered(Draft& draft) {
  const Index n = draft.n();
  const Index width = narrow_width(draft);
  const Index first_layer = std::min(width, n - 1);
  draft.start_graph(n, first_layer + 2 * (n - 1 - first_layer));
  for (Index v = 1; v <= first_layer; ++v) draft.add_arc(0, v);
  for (Index v = first_layer + 1; v < n; ++v) {
    const Index layer_before = v - width - (v - 1) % width;
    draft.add_arc(v - width, v);
    draft.add_arc(layer_before + draft.random().vertex(width), v);
  }
}

// A search of exactly ⌈√n⌉ hops from a feeder finds the path's even vertices and not its odd ones,
// which puts the ends of all the path's arcs in different parts.
void build_rim(Draft& draft) {
  const Index n = draft.n();
  const Index chain = n - n / 2;
  const auto radius = static_cast<Index>(std::ceil(std::sqrt(static_cast<double>(n))));
  const Index feeders = std::min(chain + radius - 1, n);
  draft.start_graph(n, n + chain / 2);
  for (Index v = 1; v < feeders; ++v) {
    if (v != chain) draft.add_arc(v - 1, v);
  }
  for (Index v = 0; v < chain && feeders > chain; v += 2) draft.add_arc(feeders - 1, v);
  for (Index v = feeders; v < n; ++v) draft.add_arc(v, chain);
}

const FamilyRegistration rim_entry(
    {.name = "rim",
     .summary = "a path, every second vertex of which lies just √n arcs from most of the others",
     .build = build_rim});
const FamilyRegistration strip_entry({.name = "strip",
                                      .summary = "an undirected grid of fixed width",
                                      .keys = {{"width", "vertices in a row, by default 4"}},
                                      .build = build_strip});
const FamilyRegistration layered_entry(
    {.name = "layered",
     .summary = "a source, then layers; each vertex has two arcs from the layer before, one random",
     .keys = {{"width", "vertices in a layer, by default 4"}},
     .build = build_layered});

}  // namespace
}  // namespace pram::lab
