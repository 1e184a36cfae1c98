// Graphs with transit times that are hard for the ratio cycle algorithms.
#include <algorithm>
#include <cmath>

#include <pram/lab/inputs/arc_order.hpp>
#include <pram/lab/inputs/draft.hpp>

namespace pram::lab {
namespace {

// Costs drift down by their whole range, so that late arcs keep closing better cycles.
void falling_ratios(Draft& draft) {
  const Index n = draft.n();
  const Index arcs = draft.value("m", {.fallback = 4 * n, .least = n});
  const Int longest = draft.value("max_transit", {.fallback = 30, .least = 1});
  const Int drop = draft.value("drop", {.fallback = 1000, .least = 0});
  InputGraph& graph = draft.start_graph(n, arcs);
  const std::vector<Vertex> order = draft.random().permutation(n);
  for (Index i = 0; i < arcs; ++i) {
    graph.tails.push_back(i < n ? order[i] : draft.random().vertex(n));
    graph.heads.push_back(i < n ? order[(i + 1) % n] : draft.random().vertex(n));
    graph.weights.push_back(draft.random_weight() + Int128{drop} * (arcs - 1 - i) / arcs);
    graph.transit.push_back(draft.random().between(1, longest));
  }
}

// The two routes of fork i weigh the same at λ = i, and the one cycle-closing arc comes last and
// puts the best ratio above all of those. So a search that meets the forks in turn asks about each.
void timed_detours(Draft& draft) {
  const Index length = std::min(draft.value("length", {.fallback = 4, .least = 1}), draft.n());
  const Index forks = (draft.n() - 1) / (2 * length - 1);
  const Index n = 1 + forks * (2 * length - 1);
  InputGraph& graph = draft.start_graph(n, 2 * length * forks + 1);
  const auto add = [&](Index tail, Index head, Int cost, Int transit) {
    draft.add_arc(tail, head, cost);
    graph.transit.push_back(transit);
  };
  for (Index fork = 1; fork <= forks; ++fork) {
    const Index end = fork * (2 * length - 1);
    const Index start = end - (2 * length - 1);
    for (const Index slow : {0, 1}) {
      Index at = start;
      for (Index step = 1; step < length; ++step) {
        add(at, start + slow * (length - 1) + step, 1, 1);
        at = start + slow * (length - 1) + step;
      }
      add(at, end, 1 + slow * fork, 1 + slow);
    }
  }
  add(n - 1, 0, (forks + 1) * (forks * (length + 1) + 1), 1);
}

// Vertices are numbered along the rows, to and fro. With positive weights the free cycle through
// all of them is the only best one, so no piece but the whole graph holds it.
void winding_cycle(Draft& draft) {
  const Int longest = draft.value("max_transit", {.fallback = 30, .least = 1});
  const Index side = std::llround(std::sqrt(static_cast<double>(draft.n())));
  InputGraph& graph = draft.start_graph(side * side, 4 * side * side);
  const auto add = [&](Index tail, Index head, Int cost) {
    draft.add_arc(tail, head, cost);
    graph.transit.push_back(draft.random().between(1, longest));
  };
  for (Index v = 1; v < side * side; ++v) {
    add(v - 1, v, 0);
    add(v, v - 1, draft.random_weight());
    if (v < side || v % side == 0) continue;
    const Index above = v - 2 * (v % side) - 1;
    add(above, v, draft.random_weight());
    add(v, above, draft.random_weight());
  }
  list_arcs_by_turn(graph, winding_turn(side));
  add(side * side - 1, 0, 0);  // as the last arc, it lies in the outer face at both of its ends
}

const FamilyRegistration winding_cycle_entry(
    {.name = "winding",
     .summary = "a planar grid with transit times, whose best cycle winds through every vertex",
     .keys = {{"max_transit", "transit times are 1 to this (30)"}},
     .build = winding_cycle,
     .rounds_n = true});
const FamilyRegistration falling_ratios_entry(
    {.name = "falling",
     .summary = "a random cycle and then random arcs, with transit times and falling costs",
     .keys = {{"m", "arcs, at least n (4n)"},
              {"max_transit", "transit times are 1 to this (30)"},
              {"drop", "added to the first cost, and ever less to the later ones (1000)"}},
     .build = falling_ratios});
const FamilyRegistration timed_detours_entry(
    {.name = "detours",
     .summary = "a ring of forks whose two routes tie at different ratios; weights are fixed",
     .keys = {{"length", "arcs of a route (4)"}},
     .build = timed_detours,
     .rounds_n = true});

}  // namespace
}  // namespace pram::lab
